<script lang="ts">
  import type { PreviewLine, PreviewList } from '../../src-core/api/imports.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';

  let { label, explanation, list }: { label: string; explanation: string; list: PreviewList } = $props();

  const hasRows = $derived(list.lines.some(({ row }) => row !== null));
  const columns: Column<PreviewLine>[] = $derived([
    ...(hasRows ? [{ key: 'row', label: 'Row', value: ({ row }: PreviewLine) => row }] : []),
    { key: 'id', label: 'ID', value: ({ id }) => id },
    { key: 'detail', label: 'Details', value: ({ detail }) => detail, wrap: true },
  ]);
</script>

<p class="muted">
  {explanation}
  {#if list.total > list.lines.length}The first {formatCount(list.lines.length)} are listed.{/if}
</p>
<DataTable {label} {columns} rows={list.lines} maxHeight="none" rowKey={({ row, id }) => `${row} ${id}`} />
