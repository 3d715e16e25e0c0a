<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Bidder } from '../../src-core/api/bids.ts';
  import { formatDateTime, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { previewPdf } from '../app/files.ts';
  import Button from '../components/Button.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import { bidText, SOURCE_LABELS } from './bid-words.ts';
  import BidderDialog from './BidderDialog.svelte';

  let { project, auction, key }: AuctionProps = $props();

  const selected = new SvelteSet<string>();
  let shownCode: string | null = $state(null);

  const isAwarded = $derived(auction.status === 'awarded');
  const currency = $derived(project.currency);

  function describeBid({ bid, mayBid }: Bidder): string {
    if (bid) return bidText(bid, currency);
    return mayBid ? 'No bid' : 'Cannot bid';
  }

  const columns: Column<Bidder>[] = $derived([
    { key: 'code', label: 'Code', value: ({ code }) => code, cell: codeCell },
    ...(project.hasNames ? [{ key: 'name', label: 'Name', value: ({ name }: Bidder) => name }] : []),
    { key: 'bid', label: 'Bid', value: ({ bid }) => bid?.amount ?? null, text: describeBid, currency },
    ...(isAwarded ? [{ key: 'award', label: 'Payment', value: ({ award }: Bidder) => award, currency }] : []),
    ...(isAwarded && auction.standby
      ? [{ key: 'standby', label: 'Standby no.', value: ({ standby }: Bidder) => standby, numeric: true }]
      : []),
    {
      key: 'source',
      label: 'Through',
      value: ({ bid }) =>
        bid && SOURCE_LABELS[bid.source] + (bid.revision > 1 && bid.amount !== null ? ' (changed)' : ''),
    },
    {
      key: 'at',
      label: 'When',
      value: ({ bid }) => bid?.at ?? null,
      text: ({ bid }) => (bid ? formatDateTime(bid.at) : ''),
    },
  ]);
</script>

{#snippet codeCell({ code }: Bidder)}
  <button class="link" onclick={() => (shownCode = code)}>{code}</button>
{/snippet}

<DataTable
  label="Bids"
  {columns}
  rows={(query) => call('bids.page', { ...key, query })}
  rowKey={({ code }) => code}
  selected={auction.status === 'open' ? selected : undefined}
>
  {#snippet toolbar()}
    {#if selected.size > 0}
      <Button
        size="small"
        onclick={() => previewPdf('Bid slips', 'file.bidSlips', { ...key, codes: [...selected] })}
      >
        Print {plural(selected.size, 'slip')}…
      </Button>
    {:else if isAwarded}
      <span class="muted small">Choose a code to see why that person was or was not selected.</span>
    {/if}
  {/snippet}
</DataTable>

{#if shownCode !== null}
  <BidderDialog {project} {auction} {key} code={shownCode} onclose={() => (shownCode = null)} />
{/if}
