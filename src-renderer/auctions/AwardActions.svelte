<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { formatMoney } from '../../src-core/money.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { Query } from '../app/query.svelte.ts';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import EndedActions from './EndedActions.svelte';
  import { nextStep, TO_PAYMENTS } from './next-step.ts';

  let { project, auction, key }: AuctionProps = $props();

  let isVoiding = $state(false);
  const stands = $derived(auction.voidedAt === null);
  const auctions = new Query(() => call('auctions.list', { projectId: key.projectId }));
  const next = $derived(
    stands && auction.winners > 0 && project.progress.unsettled > 0
      ? TO_PAYMENTS
      : auctions.value && nextStep(project, auctions.value),
  );
</script>

<EndedActions {project} {auction} {key} {next}>
  <Button icon={ShieldCheck} onclick={() => saveFile('file.record', key)}>Export record</Button>
</EndedActions>
{#if stands}<Menu
    label="More for this auction"
    items={[
      { label: 'Export the awards as CSV', run: () => saveFile('file.awards', key) },
      { label: 'Void the award…', danger: true, run: () => (isVoiding = true) },
    ]}
  />{/if}

{#if isVoiding}
  <PromptDialog
    title="Void the award of {auction.title}?"
    label="Reason"
    action="Void the award"
    danger
    onsubmit={(reason) => call('auctions.void', { ...key, reason })}
    onclose={() => (isVoiding = false)}
  >
    <p>
      This is for a mistake, such as a wrong budget, and cannot be undone. {people(auction.winners)} will lose their
      place and their share of {formatMoney(auction.awarded, project.currency)}. The result and its record
      stay.
    </p>
    <p>You have now seen the bids, so ask for fresh ones before you run another auction.</p>
  </PromptDialog>
{/if}
