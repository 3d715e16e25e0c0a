import { coefficientTable, predictionTable } from '../../src-core/analysis/tables.ts';
import type { AnalysisView } from '../../src-core/analysis/views.ts';
import type { reportCalls, ReportContents, TableName } from '../../src-core/api/reports.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import { InputError } from '../../src-core/errors.ts';
import { writeCsv, type OutputTable } from '../../src-core/tables/output/write.ts';
import { getOutcome } from '../analysis/outcomes.ts';
import { fitOf, predictionsOf, retentionOf, type AnalysisKey } from '../analysis/results.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { awardsTable } from '../auctions/files.ts';
import { csvFile, outputFile } from '../documents/output.ts';
import { readBalances } from '../payments/books.ts';
import { journalTable, paymentsTable } from '../payments/files.ts';
import { runHindsight } from '../planning/handlers.ts';
import { getProject } from '../projects/projects.ts';
import type { Context, Handlers } from '../service/context.ts';
import { FailureError } from '../service/failures.ts';
import { studyReportFile } from './report.ts';
import { analysisTable, bidsTable, participantsTable } from './study-tables.ts';
import { loadWaves, type Study } from './study.ts';

async function gatherStudy(
  { projectId, analyses, withNames }: ReportContents,
  context: Context,
): Promise<Study> {
  const { db } = context;
  const study: Study = {
    project: getProject(db, projectId),
    withNames,
    waves: loadWaves(db, projectId),
    balances: readBalances(db, projectId),
    voided: listAuctions(db, projectId)
      .filter(({ voidedAt }) => voidedAt !== null)
      .map(({ title }) => title),
    hindsights: new Map(),
    analyses: [],
    refusals: [],
  };
  if (study.waves.length + analyses.length === 0) {
    throw new InputError('There is nothing to report yet. Award an auction, or include an analysis.');
  }
  for (const { auction, award } of study.waves) {
    const key = { projectId, auction: auction.number };
    if (award.eligible > 0) study.hindsights.set(key.auction, await runHindsight(key, context));
  }
  for (const source of analyses) {
    const key = { projectId, source };
    try {
      study.analyses.push({
        ...(await fitOf(key, context)).view,
        retention: await retentionOf(key, context),
      });
    } catch (error) {
      const isRefusal = error instanceof FailureError && error.failure.kind === 'input';
      if (!isRefusal || source.kind === 'saved') throw error;
      study.refusals.push({ outcome: getOutcome(db, projectId, source.number).name, reason: error.message });
    }
  }
  return study;
}

/** The tables of several analyses, one under the other, with columns that say whose each row is. */
async function stacked(
  { projectId, analyses }: ReportContents,
  context: Context,
  tableOf: (view: AnalysisView, key: AnalysisKey) => OutputTable | Promise<OutputTable>,
): Promise<OutputTable> {
  if (analyses.length === 0) throw new InputError('Include at least one analysis.');
  const tables: OutputTable[] = [];
  for (const source of analyses) {
    const key = { projectId, source };
    const { view } = await fitOf(key, context);
    const { header, rows } = await tableOf(view, key);
    const whose = [view.analysis.outcome, view.saved?.name ?? 'current'];
    tables.push({ header: [...header, 'outcome', 'analysis'], rows: rows.map((row) => [...row, ...whose]) });
  }
  return { header: tables[0].header, rows: tables.flatMap(({ rows }) => rows) };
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
  'file.studyReport': async (contents, context) =>
    studyReportFile(context.db, await gatherStudy(contents, context)),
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
