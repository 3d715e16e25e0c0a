import * as z from 'zod';
import type { OutcomeOverview, OutcomeRow, PastePlan } from '../analysis/outcomes.ts';
import { LONGEST_LABEL } from '../analysis/yes-no.ts';
import { code, requiredText, serial } from '../schemas.ts';
import { inProject, pageQuery, takes, type Page } from './define.ts';

/** `selected` also holds anyone else who has a value. */
const outcomeView = z.enum(['selected', 'all']);
export type OutcomeView = z.infer<typeof outcomeView>;

const outcomeEntry = z.object({ code, outcome: serial, value: z.number().nullable() });
export type OutcomeEntry = z.infer<typeof outcomeEntry>;

const label = z.string().trim().min(1, 'cannot be empty').max(LONGEST_LABEL);
/** Null makes the outcome a number. */
const labels = z.object({ yes: label, no: label }).nullable();

const paste = z.object({
  text: z.string().max(5_000_000, 'is too long to paste. Import it as a file'),
  code,
  outcome: serial,
  /** The grid's rows and their order at the moment of the paste. */
  view: outcomeView,
  order: pageQuery.pick({ filter: true, sort: true }),
  byCode: z.boolean().nullable(),
  lookalikes: z.enum(['same', 'different']).optional(),
  events: z.record(z.string(), z.string()).optional(),
});
export type Paste = z.infer<typeof paste>;

const outcomeKey = { ...inProject, outcome: serial };

const analysisSettings = z.object({
  family: z.enum(['auto', 'linear']),
  log: z.boolean(),
  robust: z.boolean(),
  compareArms: z.boolean(),
  references: z.array(z.object({ covariate: z.string(), level: z.string() })),
  ridge: z.union([z.number(), z.literal('auto')]),
  sigma: z.number().nullable(),
  level: z.number(),
});

export const outcomeCalls = {
  'outcomes.list': takes(inProject).returns<OutcomeOverview[]>(),
  'outcomes.add': takes({ ...inProject, name: requiredText, labels: labels.optional() }).returns<number>(),
  /** The values keep their meaning: if the two words change places, so do the stored 1 and 0. */
  'outcomes.edit': takes({ ...outcomeKey, name: requiredText, labels: labels.optional() }).returns(),
  'outcomes.remove': takes(outcomeKey).returns(),
  'outcomes.setSettings': takes({ ...outcomeKey, settings: analysisSettings.partial() }).returns(),
  /** Sort keys: code, name, auction, arm, or an outcome's number. */
  'outcomes.page': takes({ ...inProject, view: outcomeView, query: pageQuery }).returns<Page<OutcomeRow>>(),
  /** All or nothing. Gives the entries that would undo it. `kinds` gives outcomes their words, or takes them away. */
  'outcomes.enter': takes({
    ...inProject,
    entries: z.array(outcomeEntry),
    kinds: z.array(z.object({ number: serial, labels })).optional(),
  }).returns<OutcomeEntry[]>(),
  'outcomes.hasArms': takes(inProject).returns<boolean>(),
  /** Each category in the model, with its levels, the commonest first. */
  'outcomes.levels': takes(inProject).returns<{ covariate: string; levels: string[] }[]>(),
  'outcomes.planPaste': takes({ ...inProject, paste }).returns<PastePlan>(),
};
