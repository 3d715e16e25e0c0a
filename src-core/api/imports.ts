import * as z from 'zod';
import type { ImportPreview } from '../import/types.ts';
import { newProject } from '../projects/types.ts';
import { serial, shortText } from '../schemas.ts';
import { COLUMN_TYPES, DATE_ORDERS, DECIMAL_MARKS, ROLES, type Choices } from '../tables/types.ts';
import { bytes, inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

const importTarget = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('roster') }),
  z.object({ kind: z.literal('bids'), auction: serial }),
  z.object({ kind: z.literal('outcomes') }),
]);
export type ImportTarget = z.infer<typeof importTarget>;

const columnChoice = z.object({
  role: z.enum(ROLES),
  type: z.enum(COLUMN_TYPES),
  name: shortText,
  decimal: z.enum(DECIMAL_MARKS),
  dateOrder: z.enum(DATE_ORDERS),
  asWritten: z.boolean(),
  split: z.boolean(),
  event: shortText,
});

const choices: z.ZodType<Choices, Choices> = z
  .object({
    sheet: z.string(),
    encoding: z.string(),
    delimiter: z.enum(['tab', 'semicolon', 'pipe', 'comma', 'space']),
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
    takeRows: z.record(z.string(), z.boolean()),
    takeBids: z.record(z.string(), z.boolean()),
    signedUpAgain: z.record(z.string(), z.boolean()),
    missing: z.array(z.string()),
    notMissing: z.array(z.string()),
    transpose: z.boolean(),
    rowNames: z.boolean(),
    modelled: z.array(z.int().nonnegative()),
    columns: z.record(z.string(), columnChoice.partial()),
  })
  .partial();

export interface LastImport {
  kind: ImportTarget['kind'];
  auction: number | null;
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
  /** A roster for a project that does not exist yet. */
  'imports.previewNew': takes({ currency: z.string(), bytes, choices }).returns<ImportPreview>(),
  /** Makes that project and its people, or neither. `draft` holds the file's bids, if it had any. */
  'imports.applyNew': takes({ token: z.string(), ...newProject.omit({ currency: true }).shape }).returns<{
    projectId: number;
    draft: number | null;
  }>(),
  'imports.discard': takes({}).returns(),
  /** The project's latest import, unless it has been undone. */
  'imports.last': takes(inProject).returns<LastImport | null>(),
  'imports.undo': takes(inProject).returns(),
  'file.importTemplate': takes({ ...inProject, target: importTarget }).returns<OutputFile>(),
};
