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

export const TABLE_NAMES = [
  'participants',
  'bids',
  'awards',
  'payments',
  'journal',
  'coefficients',
  'predictions',
  'analysis-table',
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export const reportCalls = {
  'file.studyReport': takes({ ...contents, withAppendix: z.boolean().default(false) }).returns<OutputFile>(),
  /** The report's methods text and its tables, ready for the clipboard. */
  'reports.excerpts': takes(contents).returns<Excerpt[]>(),
  /** The outcomes that the coefficients and predictions leave out, as they cannot be fitted. */
  'reports.unfitted': takes(contents).returns<string[]>(),
  'file.table': takes({
    ...contents,
    table: z.enum(TABLE_NAMES),
    format: z.enum(['csv', 'xlsx']),
  }).returns<OutputFile>(),
};
