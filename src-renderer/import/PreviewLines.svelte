<script lang="ts">
  import type { PreviewLine, PreviewList } from '../../src-core/import/types.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import Button from '../components/Button.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';

  interface Props {
    label: string;
    explanation: string;
    list: PreviewList;
    onkeep: (row: number) => unknown;
  }

  let { label, explanation, list, onkeep }: Props = $props();

  const hasRows = $derived(list.lines.some(({ row }) => row !== null));
  const columns: Column<PreviewLine>[] = $derived([
    ...(hasRows ? [{ key: 'row', label: 'Row', value: ({ row }: PreviewLine) => row }] : []),
    { key: 'id', label: 'ID', value: ({ id }) => id },
    { key: 'detail', label: 'Details', value: ({ detail }) => detail, wrap: true },
    ...(list.lines.some(({ canKeep }) => canKeep)
      ? [{ key: 'actions', label: 'Actions', cell: keepCell }]
      : []),
  ]);
</script>

{#snippet keepCell({ row, canKeep }: PreviewLine)}
  {#if canKeep && row !== null}<Button size="small" onclick={() => onkeep(row)}>Keep row {row}</Button>{/if}
{/snippet}

<p class="muted">
  {explanation}
  {#if list.total > list.lines.length}The first {formatCount(list.lines.length)} are listed.{/if}
</p>
<DataTable {label} {columns} rows={list.lines} maxHeight="none" rowKey={({ row, id }) => `${row} ${id}`} />
