import * as z from 'zod';
import type { ArmImport } from '../arms/import.ts';
import type { SheetLayout } from '../arms/read.ts';
import type { ArmsOverview } from '../arms/types.ts';
import { serial, shortText } from '../schemas.ts';
import { bytes, inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

const column = z.int().nonnegative().optional();

/** A file, pasted cells, or a covariate that holds arms. */
const armSource = {
  ...inProject,
  bytes: bytes.optional(),
  source: z
    .object({
      text: z.string().optional(),
      covariate: z.string().optional(),
      sheet: z.string().optional(),
      hasHeader: z.boolean().optional(),
      idColumn: column,
      armColumn: column,
    })
    .default({}),
};

export interface ArmPreview extends Omit<ArmImport, 'changes'> {
  /** Null for a covariate. */
  layout: SheetLayout | null;
  /** How many would get an arm, or another one. */
  changed: number;
  firstChanges: ArmImport['changes'];
}

const inDraw = { ...inProject, allocation: serial };

export const armCalls = {
  'arms.overview': takes(inProject).returns<ArmsOverview>(),
  /** For everyone who holds a place and has no arm. The first draw names the arms, the control first. */
  'arms.draw': takes({
    ...inProject,
    names: z.array(shortText).optional(),
    covariates: z.array(z.string()).optional(),
  }).returns<number>(),
  'arms.previewImport': takes(armSource).returns<ArmPreview>(),
  'arms.import': takes({ ...armSource, control: z.string().optional() }).returns<number>(),
  'arms.edit': takes({
    ...inProject,
    arms: z.array(z.object({ number: serial, name: shortText })),
    control: serial,
  }).returns(),
  'arms.discard': takes(inProject).returns(),
  /** The command that repeats a draw from its file. */
  'arms.command': takes(inDraw).returns<string>(),
  'file.armDraw': takes(inDraw).returns<OutputFile>(),
  'file.armList': takes(inProject).returns<OutputFile>(),
};
