<!-- Everything that has happened in a project. -->
<script lang="ts">
  import type { HistoryEntry } from '../../src-core/api/projects.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatDateTime } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import Page from '../components/Page.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const columns: Column<HistoryEntry>[] = [
    { key: 'number', label: 'No.', value: ({ number }) => number, numeric: true },
    { key: 'at', label: 'When', value: ({ at }) => at, text: ({ at }) => formatDateTime(at) },
    { key: 'event', label: 'What happened', value: ({ event }) => event, wrap: true },
  ];
</script>

<Page
  title="History"
  subtitle="Every step in this project, by participant code. Entries cannot be changed or removed."
>
  <DataTable
    label="History"
    {columns}
    rows={(query) => call('history.page', { projectId, query })}
    maxHeight="calc(100vh - 220px)"
  />
</Page>
