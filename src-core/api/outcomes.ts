import { z } from 'zod';
import type { AnalysisSettings } from '../analysis/types.ts';
import { code, inProject, pageQuery, requiredText, serial, takes, type Page } from './define.ts';

export interface Outcome {
  number: number;
  name: string;
}

export interface OutcomeOverview extends Outcome {
  /** How many people have a value. */
  count: number;
  settings: AnalysisSettings;
}

export interface OutcomeRow {
  code: string;
  name: string;
  leftOut: boolean;
  /** The latest auction that selected them, and whether they failed to come to it or withdrew. */
  auction: number | null;
  absent: boolean;
  /** One for each of the project's outcomes. */
  values: (number | null)[];
}

/** `selected` also holds anyone else who has a value. */
const outcomeView = z.enum(['selected', 'all']);
export type OutcomeView = z.infer<typeof outcomeView>;

const outcomeEntry = z.object({ code, outcome: serial, value: z.number().nullable() });
export type OutcomeEntry = z.infer<typeof outcomeEntry>;

const paste = z.object({
  text: z.string().max(5_000_000, 'is too long to paste. Import it as a file'),
  /** The cell that it was pasted into, and the grid's order at that moment. */
  code,
  outcome: serial,
  view: outcomeView,
  order: pageQuery.pick({ filter: true, sort: true }),
  /** Whether the first column holds codes. Null leaves that to be guessed. */
  byCode: z.boolean().nullable(),
  /** Whether a pasted 25 is the stored 025. */
  lookalikes: z.enum(['same', 'different']).optional(),
});
export type Paste = z.infer<typeof paste>;

/** Where pasted cells would go. Nothing is stored yet. */
export interface PastePlan {
  byCode: boolean;
  couldBeByCode: boolean;
  heading: string[] | null;
  outcomes: Outcome[];
  rows: { code: string; values: (number | null)[] }[];
  unmatched: string[];
  /** Whether `problem` is the question that `lookalikes` answers. */
  asksAboutLookalikes: boolean;
  /** How many stored values it would change or clear. */
  replaced: number;
  /** Why it cannot be stored as it is. */
  problem: string | null;
}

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
