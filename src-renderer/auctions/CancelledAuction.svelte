<script lang="ts">
  import { draftSince } from '../../src-core/auctions/new-draft.ts';
  import { ruleFacts } from '../../src-core/auctions/results/rule-facts.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Card from '../components/Card.svelte';
  import Facts from '../components/Facts.svelte';
  import Fold from '../components/Fold.svelte';
  import AmendmentsFold from './amendments/AmendmentsFold.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import AuctionPage from './AuctionPage.svelte';
  import BiddersTable from './BiddersTable.svelte';
  import EndedActions from './EndedActions.svelte';
  import { nextStep, type Step } from './next-step.ts';

  let { project, auction, key }: AuctionProps = $props();

  const auctions = new Query(() => call('auctions.list', { projectId: key.projectId }));
  const isReplaced = $derived(
    auctions.value?.some(({ number, status }) => number > auction.number && status !== 'draft') ||
      draftSince(auctions.value ?? [], auction) !== undefined,
  );
  const startAgain: Step = {
    label: 'Start again',
    run: () => attempt(async () => route.go('auctions', await call('auctions.redraft', key))),
  };
  const next = $derived(auctions.value && (isReplaced ? nextStep(project, auctions.value) : startAgain));
</script>

<AuctionPage {auction}>
  {#snippet actions()}<EndedActions {project} {auction} {key} {next} />{/snippet}
  <Card>
    <p class="lead">Cancelled. Nobody was selected.</p>
    {#if next === startAgain}
      <p class="muted prose">
        Starting again makes a draft with the same rules and bids. Kiosk bids are sealed, so those people must
        bid again.
      </p>
    {/if}
    <Facts items={[['Reason', auction.cancelReason ?? '']]} />
    <Fold title="The rules"><Facts items={ruleFacts(auction, project.currency)} /></Fold>
    <AmendmentsFold {key} />
  </Card>
  <BiddersTable {project} {auction} {key} />
</AuctionPage>
