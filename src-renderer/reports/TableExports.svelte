<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { AnalysisSource } from '../../src-core/api/analyses.ts';
  import type { TableName } from '../../src-core/api/reports.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatList } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import CsvStyleField from '../settings/CsvStyleField.svelte';
  import FileRow from './FileRow.svelte';

  let { project, analyses }: { project: ProjectOverview; analyses: AnalysisSource[] } = $props();

  type Row = [TableName, title: string, text: string, disabledReason?: string | false];

  let withNames = $state(false);

  const FORMATS = [
    ['csv', 'CSV'],
    ['xlsx', 'Excel'],
  ] as const;

  const noAuction = $derived(project.progress.auctions === 0 && 'There is no auction yet.');
  const noAward = $derived(project.progress.winners === 0 && 'Nobody has been selected yet.');
  const noAnalysis = $derived(analyses.length === 0 && 'No analysis is included above.');
  const results: Row[] = $derived([
    ['analysis-table', 'Analysis table', 'One row a person, for R, JASP or jamovi.'],
    ['coefficients', 'Coefficients', 'Unrounded, for the analyses included above.', noAnalysis],
    ['predictions', 'Predictions', 'A prediction with intervals for everyone in the pool.', noAnalysis],
  ]);
  const records: Row[] = $derived([
    ['participants', 'Participants', 'The pool, with its covariates. It can be imported again.'],
    ['bids', 'Bids', 'Every auction’s bids. Kiosk amounts stay sealed until the award.', noAuction],
    ['awards', 'Awards', 'Who was selected, with their bid and their award.', noAward],
    ['payments', 'Payments', 'Attendance, amounts paid and receipt numbers.', noAward],
    ['journal', 'Journal', 'Every movement of the study’s money.', noAuction],
  ]);

  let unfitted: string[] = $derived((void analyses, []));

  async function save(table: TableName, format: 'csv' | 'xlsx'): Promise<void> {
    const contents = { projectId: project.id, analyses, withNames };
    const isSaved = await saveFile('file.table', { ...contents, table, format });
    if (isSaved && (table === 'coefficients' || table === 'predictions'))
      await attempt(async () => (unfitted = await call('reports.unfitted', contents)));
  }
</script>

{#snippet rows(tables: Row[])}
  <div>
    {#each tables as [table, title, text, disabledReason] (table)}
      <FileRow {title} {text}>
        {#each FORMATS as [format, name] (format)}
          <Button
            size="small"
            icon={Download}
            label="{title} as {name}"
            {disabledReason}
            onclick={() => save(table, format)}
          >
            {name}
          </Button>
        {/each}
      </FileRow>
    {/each}
  </div>
{/snippet}

<Card title="Tables">
  {@render rows(results)}
  {#if unfitted.length > 0}
    <Notice tone="warning">
      The file leaves out {formatList(unfitted.map((name) => `“${name}”`))}, which cannot be fitted yet.
      Analysis says why.
    </Notice>
  {/if}
  <Fold title="More tables and settings">
    {@render rows(records)}
    <div class="field-grid">
      <Checkbox
        label="Include names"
        hint="Adds names and contact details to the participants table."
        bind:checked={withNames}
      />
      <CsvStyleField />
    </div>
    <p class="muted small">
      Excel drops the zeros of a code like 007 when it opens a CSV; the Excel files keep them. The analysis
      table’s CSV always has commas.
    </p>
  </Fold>
</Card>
