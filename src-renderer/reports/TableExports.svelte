<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ReportContents, TableName } from '../../src-core/api/reports.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { saveFile } from '../app/files.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import CsvStyleField from '../settings/CsvStyleField.svelte';
  import FileRow from './FileRow.svelte';

  let { project, contents }: { project: ProjectOverview; contents: ReportContents } = $props();

  const FORMATS = [
    ['csv', 'CSV'],
    ['xlsx', 'Excel'],
  ] as const;

  const noAuction = $derived(project.progress.auctions === 0 && 'There is no auction yet.');
  const noAward = $derived(project.progress.winners === 0 && 'Nobody has been selected yet.');
  const noAnalysis = $derived(contents.analyses.length === 0 && 'No analysis is included above.');
  const tables: [TableName, title: string, text: string, disabledReason?: string | false][] = $derived([
    [
      'analysis-table',
      'Analysis table',
      'One row a person, with covariates and outcomes. The CSV is made for statistics programs such as R, JASP and jamovi, so it always has commas.',
    ],
    [
      'coefficients',
      'Coefficients',
      'Estimates and intervals, unrounded, for the analyses included above.',
      noAnalysis,
    ],
    ['predictions', 'Predictions', 'A prediction with intervals for everyone in the pool.', noAnalysis],
    ['participants', 'Participants', 'The pool, with covariates and bids on file. It can be imported again.'],
    ['bids', 'Bids', 'Every auction’s bids. Kiosk amounts stay sealed until the award.', noAuction],
    ['awards', 'Awards', 'Who was selected, with their bid and their award.', noAward],
    ['payments', 'Payments', 'Attendance, amounts paid and receipt numbers.', noAward],
    ['journal', 'Journal', 'Every movement of the study’s money.', noAuction],
  ]);
</script>

<Card
  title="Tables"
  description="Excel drops the zeros of a code like 007 when it opens a CSV. The Excel files keep them."
>
  <div>
    {#each tables as [table, title, text, disabledReason] (table)}
      <FileRow {title} {text}>
        {#each FORMATS as [format, name] (format)}
          <Button
            size="small"
            icon={Download}
            label="{title} as {name}"
            {disabledReason}
            onclick={() => saveFile('file.table', { ...contents, table, format })}
          >
            {name}
          </Button>
        {/each}
      </FileRow>
    {/each}
  </div>
  <div class="card-grid"><CsvStyleField /></div>
</Card>
