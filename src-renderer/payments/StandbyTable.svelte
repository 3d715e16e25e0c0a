<script lang="ts">
  import { STANDBY_STATES, type StandbyEntry, type StandbyList } from '../../src-core/payments/standby.ts';
  import { previewPdf } from '../app/files.ts';
  import Button from '../components/Button.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';

  let { projectId, currency, list }: { projectId: number; currency: string; list: StandbyList } = $props();

  const columns: Column<StandbyEntry>[] = $derived([
    { key: 'position', label: 'Order', value: ({ position }) => position, numeric: true },
    { key: 'code', label: 'Code', value: ({ code }) => code },
    { key: 'name', label: 'Name', value: ({ name }) => name },
    { key: 'email', label: 'E-mail', value: ({ email }) => email },
    { key: 'amount', label: 'Offer', value: ({ amount }) => amount, currency },
    { key: 'state', label: 'Now', value: ({ state }) => STANDBY_STATES[state] },
  ]);

  const notices = (): void =>
    previewPdf('Notices for standbys', 'file.notices', { projectId, auction: list.auction, to: 'standby' });
</script>

<DataTable
  label="Standby list of {list.title}"
  {columns}
  rows={list.entries}
  rowKey={({ code }) => code}
  maxHeight="358px"
>
  {#snippet toolbar()}<Button size="small" onclick={notices}>Notices for standbys…</Button>{/snippet}
</DataTable>
