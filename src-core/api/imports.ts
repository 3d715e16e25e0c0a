import { z } from 'zod';
import {
  COLUMN_TYPES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  ROLES,
  type Choices,
  type Column,
  type Findings,
  type Reading,
} from '../tables/types.ts';
import { bytes, inProject, serial, shortText, takes } from './define.ts';
import type { OutputFile } from './files.ts';

const importTarget = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('roster') }),
  z.object({ kind: z.literal('bids'), session: serial }),
  z.object({ kind: z.literal('outcomes') }),
]);
export type ImportTarget = z.infer<typeof importTarget>;

const columnChoice = z.object({
  role: z.enum(ROLES),
  type: z.enum(COLUMN_TYPES),
  name: shortText,
  decimal: z.enum(DECIMAL_MARKS),
  dateOrder: z.enum(DATE_ORDERS),
});

const choices: z.ZodType<Choices, Choices> = z
  .object({
    sheet: z.string(),
    encoding: z.string(),
    delimiter: z.enum(['tab', 'semicolon', 'pipe', 'comma']),
    headerRow: z.int().nonnegative(),
    decimal: z.enum(DECIMAL_MARKS),
    dateOrder: z.enum(DATE_ORDERS),
    repeats: z.enum(['first', 'last']),
    keepUnfinished: z.boolean(),
    skipWithoutId: z.boolean(),
    numberRows: z.boolean(),
    lookalikes: z.enum(['same', 'different']),
    skipRows: z.array(serial),
    keepRows: z.array(serial),
    missing: z.array(z.string()),
    columns: z.record(z.string(), columnChoice.partial()),
  })
  .partial();

export interface PreviewLine {
  /** Null for someone who does not come from a file. */
  row: number | null;
  id: string;
  detail: string;
  /** Whether a row that was left out can be taken in after all. */
  canKeep?: boolean;
}

/** The first lines of a list that may be very long. */
export interface PreviewList {
  total: number;
  lines: PreviewLine[];
}

export interface Comparison {
  added: PreviewList;
  changed: PreviewList;
  /** Rows that fit nobody who could take them, and so are not imported. */
  unmatched: PreviewList;
  /** People in the project whom the import does not mention. They stay as they are. */
  absent: PreviewList;
  unchanged: number;
}

export interface PreviewColumn extends Omit<Column, 'values'> {
  missing: number;
}

export interface FilePreview extends Pick<Reading, 'dialect' | 'source' | 'headerRow'> {
  people: number;
  columns: PreviewColumn[];
  /** The start of each row that could be the header. */
  topRows: { row: number; text: string }[];
}

export interface ImportPreview extends Findings {
  /** What `imports.apply` takes. Null while there is a problem, or nothing to change. */
  token: string | null;
  file: FilePreview | null;
  leftOut: PreviewList;
  /** Null while the file has a problem. */
  comparison: Comparison | null;
}

export interface LastImport {
  kind: ImportTarget['kind'];
  session: number | null;
  at: string;
  summary: string;
}

/** A preview stores nothing. It replaces the one before it, and goes stale when anything stored changes. */
export const importCalls = {
  'imports.preview': takes({
    ...inProject,
    target: importTarget,
    bytes,
    choices,
  }).returns<ImportPreview>(),
  'imports.previewCopy': takes({
    ...inProject,
    fromProjectId: serial,
    withWinners: z.boolean(),
    choices,
  }).returns<ImportPreview>(),
  'imports.apply': takes({ token: z.string() }).returns<LastImport>(),
  'imports.discard': takes({}).returns(),
  /** The project's latest import, unless it has been undone. */
  'imports.last': takes(inProject).returns<LastImport | null>(),
  'imports.undo': takes(inProject).returns(),
  'file.importTemplate': takes({ ...inProject, target: importTarget }).returns<OutputFile>(),
};
