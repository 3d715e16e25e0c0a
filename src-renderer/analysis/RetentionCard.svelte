<script lang="ts">
  import { retentionSentence } from '../../src-core/analysis/notes.ts';
  import type { WaveRetention } from '../../src-core/analysis/views.ts';
  import type { AnalysisSource } from '../../src-core/api/analyses.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import Card from '../components/Card.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { numberColumn } from './number-column.ts';

  let { projectId, source }: { projectId: number; source: AnalysisSource } = $props();

  const retention = new Query((signal) => call('analyses.retention', { projectId, source }, { signal }));
  const fixed = (value: number): string => value.toFixed(2);
  const columns: Column<WaveRetention>[] = [
    { key: 'title', label: 'Auction', value: ({ title }) => title },
    numberColumn('selected', 'Selected', formatCount),
    numberColumn('measured', 'Measured', formatCount),
    numberColumn('plannedInformation', 'Information planned', fixed),
    numberColumn('remainingInformation', 'Information left', fixed),
  ];
</script>

<Await query={retention}>
  {#snippet children(waves)}
    {#if waves.length > 0}
      <Card title="Planned against measured">
        <DataTable label="Information" {columns} rows={waves} brief>
          {#snippet toolbar()}
            <div>
              {#each waves as wave (wave.auction)}<p>{retentionSentence(wave)}</p>{/each}
            </div>
          {/snippet}
        </DataTable>
      </Card>
    {/if}
  {/snippet}
</Await>

<style>
  div {
    flex: 1 1 70%;
  }
</style>
