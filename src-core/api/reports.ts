import * as z from 'zod';
import type { Excerpt } from '../reports/paper.ts';
import { analysisSource } from './analyses.ts';
import { inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

const contents = {
  ...inProject,
  analyses: z.array(analysisSource),
  /** Whether to show names. Otherwise people appear by code alone. */
  withNames: z.boolean().default(false),
};
export type ReportContents = z.output<z.ZodObject<typeof contents>>;

const tableName = z.enum([
  'participants',
  'bids',
  'awards',
  'payments',
  'journal',
  'coefficients',
  'predictions',
  'analysis-table',
]);
export type TableName = z.infer<typeof tableName>;

export const reportCalls = {
  'file.studyReport': takes({ ...contents, withAppendix: z.boolean().default(false) }).returns<OutputFile>(),
  /** The report's methods text and its tables, ready for the clipboard. */
  'reports.excerpts': takes(contents).returns<Excerpt[]>(),
  'file.table': takes({
    ...contents,
    table: tableName,
    format: z.enum(['csv', 'xlsx']),
  }).returns<OutputFile>(),
};
