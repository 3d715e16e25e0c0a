import { z } from 'zod';
import type { Money } from '../money.ts';
import type { Hindsight } from '../planning/hindsight.ts';
import type { NeededBudget } from '../planning/needed-budget.ts';
import type { Forecast } from '../planning/types.ts';
import { amount, inProject, inSession, longText, serial, takes } from './define.ts';
import type { OutputFile } from './files.ts';
import { sessionSettings } from './sessions.ts';

const positive = z.number().positive('must be above zero');

/** What people might ask, and how many will bid and come. */
const guesses = z.object({
  low: amount.nullable(),
  high: amount.nullable(),
  /** An awarded auction whose bids take the place of the two guesses. */
  pastSession: serial.nullable(),
  /** Null is everyone, up to the usual limit. */
  bidders: serial.nullable(),
  noShowPercent: z.number().min(0, 'must be from 0 to 99').max(99, 'must be from 0 to 99'),
});
export type Guesses = z.infer<typeof guesses>;

/** The budget includes the fees. */
const planTerms = z.object({
  ...guesses.shape,
  ...sessionSettings.pick({ mechanism: true, budget: true, floor: true, cap: true, followUp: true }).shape,
  feePercent: z.number().min(0, 'must be from 0 to 100').max(100, 'must be from 0 to 100'),
});
export type PlanTerms = z.infer<typeof planTerms>;

const plan = planTerms.extend({
  sigma: positive.nullable(),
  term: z.string().max(2000).nullable(),
  margin: positive.nullable(),
  /** Null is the standard wording. */
  consent: longText.nullable(),
});
export type Plan = z.infer<typeof plan>;

export interface PlanChoices {
  awarded: { number: number; title: string }[];
  earlierWinners: number;
  unspent: Money;
}

/** While it fills in, it has fewer runs than planned. For a registry, more may bid than were candidates. */
export type Simulated<Answer> = Answer & { plannedRuns: number; mayBid: number };

type PoolForecast = Simulated<Forecast>;
type PoolNeed = Simulated<NeededBudget>;

export const planningCalls = {
  'plan.get': takes(inProject).returns<Plan>(),
  'plan.update': takes({ ...inProject, plan: plan.partial() }).returns(),
  'plan.choices': takes(inProject).returns<PlanChoices>(),
  /** At the plan's budget, and at budgets around it. */
  'plan.forecast': takes({ ...inProject, terms: planTerms }).returns<PoolForecast, PoolForecast>(),
  'plan.neededBudget': takes({
    ...inProject,
    terms: planTerms,
    target: z.object({ term: z.string(), margin: positive, sigma: positive }),
  }).returns<PoolNeed, PoolNeed>(),
  /** For an auction's own settings, whose budget has no fees in it. */
  'plan.draftForecast': takes({
    ...inProject,
    guesses,
    settings: sessionSettings.omit({ name: true }),
  }).returns<PoolForecast, PoolForecast>(),
  /** Gives the number of the new draft. */
  'plan.draftSession': takes(inProject).returns<number>(),
  'plan.hindsight': takes(inSession).returns<Hindsight>(),
  'file.ethicsPack': takes(inProject).returns<OutputFile>(),
};
