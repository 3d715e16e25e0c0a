<script lang="ts">
  import Banknote from '@lucide/svelte/icons/banknote';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import AuctionLedger from './AuctionLedger.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const auctions = new Query(() => call('auctions.list', { projectId }), { live: false });
</script>

<Await query={auctions}>
  {#snippet children(all)}
    {@const withWinners = all.filter(({ winners }) => winners > 0)}
    {@const auction = withWinners.find(({ number }) => number === route.auction) ?? withWinners.at(-1)}
    {#if auction}
      <AuctionLedger {project} number={auction.number} auctions={withWinners} />
    {:else}
      <Page title="Payments">
        <EmptyState
          icon={Banknote}
          title="Nobody to pay yet"
          text="Once an auction has selected people, this is where you record who came, pay them and print receipts."
        >
          <Button variant="primary" onclick={() => route.go('auctions')}>Go to auctions</Button>
        </EmptyState>
      </Page>
    {/if}
  {/snippet}
</Await>
