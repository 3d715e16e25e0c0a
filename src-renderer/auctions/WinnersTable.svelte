<script lang="ts">
  import type { Winner } from '../../src-core/auctions/types.ts';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import BidderDialog from './BidderDialog.svelte';

  let { project, auction, key, winners }: AuctionProps & { winners: Winner[] } = $props();

  let shownCode: string | null = $state(null);

  const columns: Column<Winner>[] = $derived([
    { key: 'code', label: 'Code', value: ({ id }) => id },
    { key: 'bid', label: 'Bid', value: ({ bid }) => bid, currency: project.currency },
    { key: 'payment', label: 'Payment', value: ({ payment }) => payment, currency: project.currency },
    { key: 'why', label: 'Explanation', cell: whyCell },
  ]);
</script>

{#snippet whyCell({ id }: Winner)}
  <button class="link" aria-label="Why was {id} selected?" onclick={() => (shownCode = id)}>Why?</button>
{/snippet}

<DataTable label="Selected people" {columns} rows={winners} rowKey={({ id }) => id} maxHeight="358px" />

{#if shownCode !== null}
  <BidderDialog {project} {auction} {key} code={shownCode} onclose={() => (shownCode = null)} />
{/if}
