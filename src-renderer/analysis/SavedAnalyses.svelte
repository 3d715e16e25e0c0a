<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Save from '@lucide/svelte/icons/save';
  import type { SavedAnalysis } from '../../src-core/analysis/views.ts';
  import { formatDateTime } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Badge from '../components/Badge.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu from '../components/Menu.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import AnalysisResults from './AnalysisResults.svelte';

  interface Props {
    projectId: number;
    oncurrent: (outcome: number) => void;
    onempty: () => void;
  }

  let { projectId, oncurrent, onempty }: Props = $props();

  const list = new Query(() => call('analyses.list', { projectId }));
  let shown: SavedAnalysis | null = $state.raw(null);

  const statusOf = ({ changes }: SavedAnalysis): string =>
    changes.length > 0 ? 'Out of date' : 'Up to date';
  const columns: Column<SavedAnalysis>[] = [
    { key: 'name', label: 'Name', value: ({ name }) => name, cell: nameCell },
    { key: 'outcome', label: 'Outcome', value: ({ outcomeName }) => outcomeName },
    { key: 'observations', label: 'Measured', numeric: true, value: ({ observations }) => observations },
    {
      key: 'savedAt',
      label: 'Saved',
      value: ({ savedAt }) => savedAt,
      text: ({ savedAt }) => formatDateTime(savedAt),
    },
    { key: 'status', label: 'Status', value: statusOf, cell: statusCell },
    { key: 'actions', label: 'Actions', cell: actionsCell },
  ];

  async function remove({ name, number }: SavedAnalysis): Promise<void> {
    const agreed = await confirm({
      title: `Delete “${name}”?`,
      message: 'Its results and its copy of the data will be deleted. The project’s outcomes stay.',
      action: 'Delete',
      danger: true,
    });
    if (agreed) await attempt(() => call('analyses.remove', { projectId, number }));
  }
</script>

{#snippet nameCell(saved: SavedAnalysis)}
  <button class="link" onclick={() => (shown = saved)}>{saved.name}</button>
{/snippet}

{#snippet statusCell(saved: SavedAnalysis)}
  <Badge tone={saved.changes.length > 0 ? 'warning' : 'accent'}>{statusOf(saved)}</Badge>
{/snippet}

{#snippet actionsCell(saved: SavedAnalysis)}
  <Menu
    label="Actions for {saved.name}"
    items={[{ label: 'Delete…', danger: true, run: () => remove(saved) }]}
  />
{/snippet}

{#if shown}
  {@const { number, name, savedAt, outcome } = shown}
  <div class="row spread">
    <div class="row">
      <Button variant="quiet" icon={ChevronLeft} label="All saved analyses" onclick={() => (shown = null)} />
      <h2>{name}</h2>
      <span class="muted">Saved {formatDateTime(savedAt)}</span>
    </div>
    {#if outcome !== null}<Button variant="primary" onclick={() => oncurrent(outcome)}>
        Show current results
      </Button>{/if}
  </div>
  <AnalysisResults {projectId} source={{ kind: 'saved', number }} />
{:else}
  <Await query={list}>
    {#snippet children(rows)}
      {#if rows.length === 0}
        <EmptyState
          icon={Save}
          title="No saved analyses"
          text="Save the results that you report. A saved analysis keeps its data and settings, whatever changes later."
        >
          <Button variant="primary" onclick={onempty}>Go to results</Button>
        </EmptyState>
      {:else}
        <DataTable label="Saved analyses" {columns} {rows} rowKey={({ number }) => String(number)} brief>
          {#snippet toolbar()}<Button size="small" variant="primary" onclick={() => route.go('reports')}>
              Go to reports
            </Button>{/snippet}
        </DataTable>
      {/if}
    {/snippet}
  </Await>
{/if}
