<script lang="ts">
  import { describeReferences } from '../../src-core/analysis/sentences.ts';
  import { coefficientText } from '../../src-core/analysis/tables.ts';
  import type { Analysis } from '../../src-core/analysis/types.ts';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';

  let { analysis }: { analysis: Analysis } = $props();

  const FIELDS = ['term', 'estimate', 'sd', 'lower', 'upper', 'probabilityPositive'] as const;

  // A row is a coefficient's position: it shows the rounded text, and sorts and copies the full number.
  const text = $derived(coefficientText(analysis));
  const columns = $derived(
    FIELDS.map((field, at): Column<number> => ({
      key: field,
      label: text.header[at],
      numeric: at > 0,
      value: (row) => analysis.coefficients[row]?.[field] ?? null,
      text: (row) => text.rows[row]?.[at] ?? '',
    })),
  );
</script>

<DataTable label="Coefficients" {columns} rows={[...analysis.coefficients.keys()]} brief>
  {#snippet toolbar()}
    <p class="muted">In each covariate’s own units. {describeReferences(analysis)}</p>
  {/snippet}
</DataTable>

<style>
  p {
    flex: 1 1 70%;
  }
</style>
