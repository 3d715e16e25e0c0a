<script lang="ts">
  import type { AuctionKey } from '../../src-core/auctions/auction.ts';
  import { compareHindsight, HINDSIGHT_ONLY, hindsightNotes } from '../../src-core/planning/comparison.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import FigureTable from './FigureTable.svelte';

  let { key }: { key: AuctionKey } = $props();

  const query = new Query((signal) => call('plan.hindsight', key, { signal }), { live: false });
</script>

<Card title="What other ways would have made of the same bids">
  <Await {query}>
    {#snippet children(hindsight)}
      {@const { columns, rows, sentences, advice, equalPay } = compareHindsight(hindsight)}

      <p class="prose"><strong>{sentences[0]}</strong> {sentences[1]} {advice}</p>
      {#if equalPay}<p class="prose">{equalPay}</p>{/if}
      <FigureTable label="Hindsight" heading="Way to choose" {columns} {rows} />
      <Notice>{HINDSIGHT_ONLY}</Notice>
      {#each hindsightNotes(hindsight) as note (note)}<p class="muted small prose">{note}</p>{/each}
    {/snippet}
  </Await>
</Card>
