import { z } from 'zod';
import type { OutcomeOverview, OutcomeRow, PastePlan } from '../analysis/outcomes.ts';
import { code, requiredText, serial } from '../schemas.ts';
import { inProject, pageQuery, takes, type Page } from './define.ts';

/** `selected` also holds anyone else who has a value. */
const outcomeView = z.enum(['selected', 'all']);
export type OutcomeView = z.infer<typeof outcomeView>;

const outcomeEntry = z.object({ code, outcome: serial, value: z.number().nullable() });
export type OutcomeEntry = z.infer<typeof outcomeEntry>;

const paste = z.object({
  text: z.string().max(5_000_000, 'is too long to paste. Import it as a file'),
  code,
  outcome: serial,
  /** The grid's rows and their order at the moment of the paste. */
  view: outcomeView,
  order: pageQuery.pick({ filter: true, sort: true }),
  byCode: z.boolean().nullable(),
  lookalikes: z.enum(['same', 'different']).optional(),
});
export type Paste = z.infer<typeof paste>;

const outcomeKey = { ...inProject, outcome: serial };

const analysisSettings = z.object({
  ridge: z.union([z.number(), z.literal('auto')]),
  sigma: z.number().nullable(),
  level: z.number(),
});

export const outcomeCalls = {
  'outcomes.list': takes(inProject).returns<OutcomeOverview[]>(),
  'outcomes.add': takes({ ...inProject, name: requiredText }).returns<number>(),
  'outcomes.rename': takes({ ...outcomeKey, name: requiredText }).returns(),
  'outcomes.remove': takes(outcomeKey).returns(),
  'outcomes.setSettings': takes({ ...outcomeKey, settings: analysisSettings.partial() }).returns(),
  /** Sort keys: code, name, auction, or an outcome's number. */
  'outcomes.page': takes({ ...inProject, view: outcomeView, query: pageQuery }).returns<Page<OutcomeRow>>(),
  /** All or nothing. Gives the entries that would undo it. */
  'outcomes.enter': takes({ ...inProject, entries: z.array(outcomeEntry) }).returns<OutcomeEntry[]>(),
  'outcomes.planPaste': takes({ ...inProject, paste }).returns<PastePlan>(),
};
