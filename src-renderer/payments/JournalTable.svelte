<script lang="ts">
  import {
    METHOD_LABELS,
    ITEM_LABELS,
    KINDS,
    POT_LABELS,
    type Entry,
  } from '../../src-core/payments/journal.ts';
  import { formatDate } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';

  let { projectId, currency }: { projectId: number; currency: string } = $props();

  const journal = new Query(async () =>
    (await call('books.journal', { projectId }))
      .filter(({ kind, amount }) => amount > 0 || kind !== 'release')
      .reverse(),
  );

  function noteOf({ kind, item, method, reference, reason, reverses, auction, code }: Entry): string {
    const notes = [
      reverses !== null && `Entry ${reverses}`,
      (code === null || kind === 'award') && auction !== null && `Auction ${auction}`,
      item && item !== 'award' && ITEM_LABELS[item],
      kind !== 'reversal' && method && METHOD_LABELS[method],
      reference,
      reason,
    ];
    return notes.filter(Boolean).join(' · ');
  }

  const columns: Column<Entry>[] = $derived([
    { key: 'number', label: 'Entry', value: ({ number }) => number, numeric: true },
    {
      key: 'date',
      label: 'Date',
      value: ({ day, at }) => day ?? at,
      text: ({ day, at }) => formatDate(day ?? at),
    },
    { key: 'kind', label: 'What', value: ({ kind }) => KINDS[kind].label },
    { key: 'code', label: 'Code', value: ({ code }) => code },
    { key: 'amount', label: 'Amount', value: ({ amount }) => amount, currency },
    { key: 'move', label: 'Moved', value: ({ from, to }) => `${POT_LABELS[from]} → ${POT_LABELS[to]}` },
    { key: 'note', label: 'Note', value: noteOf, wrap: true },
  ]);
</script>

<Await query={journal}>
  {#snippet children(rows)}
    <DataTable label="Journal" {columns} {rows} maxHeight="max(240px, 100vh - 370px)" />
  {/snippet}
</Await>
