import { coefficientTable, predictionTable } from '../../src-core/analysis/tables.ts';
import type { AnalysisView } from '../../src-core/analysis/views.ts';
import type { reportCalls, ReportContents, TableName } from '../../src-core/api/reports.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import { InputError } from '../../src-core/errors.ts';
import { writeCsv, type OutputTable } from '../../src-core/tables/output/write.ts';
import { predictionsOf, type AnalysisKey } from '../analysis/results.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { awardsTable } from '../auctions/files.ts';
import { csvFile, outputFile } from '../documents/output.ts';
import { journalTable, paymentsTable } from '../payments/files.ts';
import { getProject } from '../projects/projects.ts';
import type { Context, Handlers } from '../service/context.ts';
import { appendix } from './appendix/appendix.ts';
import { reportExcerpts, studyReportFile } from './report.ts';
import { analysisTable, bidsTable, participantsTable } from './study-tables.ts';
import { gatherStudy, loadAnalyses } from './study.ts';

/** In both tables of release 1, `outcome` and `analysis` follow this many columns. Newer ones come after them. */
const FIRST_COLUMNS = 8;

/**
 * The tables of several analyses, one under the other, without those that cannot be fitted.
 * A column that only some of them have is empty for the rest.
 */
async function stacked(
  contents: ReportContents,
  context: Context,
  tableOf: (view: AnalysisView, key: AnalysisKey) => OutputTable | Promise<OutputTable>,
): Promise<OutputTable> {
  const { analyses, refusals } = await loadAnalyses(contents, context);
  if (analyses.length === 0) {
    const reasons = refusals.map(({ outcome, reason }) => `“${outcome}” cannot be fitted yet. ${reason}`);
    throw new InputError(reasons.at(0) ?? 'Include at least one analysis.');
  }
  const tables: OutputTable[] = [];
  for (const view of analyses) {
    const { header, rows } = await tableOf(view, view.key);
    const whose = [view.analysis.outcome, view.saved?.name ?? 'current'];
    tables.push({
      header: header.toSpliced(FIRST_COLUMNS, 0, 'outcome', 'analysis'),
      rows: rows.map((row) => row.toSpliced(FIRST_COLUMNS, 0, ...whose)),
    });
  }
  const header = [...new Set(tables.flatMap((table) => table.header))];
  const rows = tables.flatMap((table) => {
    const positions = header.map((name) => table.header.indexOf(name));
    return table.rows.map((row) => positions.map((at) => row[at] ?? null));
  });
  return { header, rows };
}

const TABLES: Record<
  TableName,
  (contents: ReportContents, context: Context) => OutputTable | Promise<OutputTable>
> = {
  participants: ({ projectId, withNames }, { db }) => participantsTable(db, projectId, withNames),
  bids: ({ projectId }, { db }) => bidsTable(db, projectId),
  awards: ({ projectId }, { db }) => {
    const awarded = listAuctions(db, projectId).filter(hasStandingAward);
    return awardsTable(
      db,
      projectId,
      awarded.map(({ number }) => number),
    );
  },
  payments: ({ projectId }, { db }) => paymentsTable(db, projectId),
  journal: ({ projectId }, { db }) => journalTable(db, projectId),
  coefficients: (contents, context) =>
    stacked(contents, context, ({ analysis }) => coefficientTable(analysis)),
  predictions: (contents, context) =>
    stacked(contents, context, async (_, key) => predictionTable(await predictionsOf(key, context))),
  'analysis-table': ({ projectId }, { db }) => analysisTable(db, projectId),
};

/** As statistics programs read it by default: commas, NA for missing, and a byte-order mark only where Excel needs it. */
function tidyCsv({ header, rows }: OutputTable): string {
  const text = writeCsv({ header, rows: rows.map((row) => row.map((cell) => cell ?? 'NA')) }, 'comma', {
    byteOrderMark: false,
  });
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

export const reportHandlers: Handlers<typeof reportCalls> = {
  'file.studyReport': async ({ withAppendix, withNames, ...contents }, context) => {
    const study = await gatherStudy(contents, context);
    const audit = withAppendix && (await appendix(study, withNames, context));
    return studyReportFile(context.db, study, audit, withAppendix && withNames);
  },
  'reports.excerpts': async (contents, context) => reportExcerpts(await gatherStudy(contents, context)),
  'reports.unfitted': async (contents, context) =>
    (await loadAnalyses(contents, context)).refusals.map(({ outcome }) => outcome),
  'file.table': async ({ table: name, format, ...contents }, context) => {
    const label = {
      project: getProject(context.db, contents.projectId),
      title: name.replace('-', ' '),
      holdsIdentity: name === 'participants' && contents.withNames,
    };
    const table = await TABLES[name](contents, context);
    if (format === 'xlsx') return outputFile(label, 'xlsx', await context.runJob('workbook', table));
    return name === 'analysis-table'
      ? outputFile(label, 'csv', tidyCsv(table))
      : csvFile(context.db, label, table);
  },
};
