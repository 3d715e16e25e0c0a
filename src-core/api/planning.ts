import * as z from 'zod';
import { auctionSettings } from '../auctions/auction.ts';
import type { QuotaColumn } from '../auctions/quotas/quota.ts';
import type { Hindsight } from '../planning/hindsight.ts';
import type { NeededBudget } from '../planning/needed-budget.ts';
import {
  auctionTerms,
  guesses,
  planFields,
  planTerms,
  positive,
  powerPercent,
  type Plan,
  type PlanChoices,
  type RuleReview,
  type Simulated,
} from '../planning/plan.ts';
import type { PowerBudget } from '../planning/power-budget.ts';
import type { Forecast } from '../planning/types.ts';
import { inProject, inAuction, takes } from './define.ts';
import type { OutputFile } from './files.ts';

type PoolForecast = Simulated<Forecast>;
type PoolNeed = Simulated<NeededBudget>;

export const planningCalls = {
  'plan.get': takes(inProject).returns<Plan>(),
  'plan.update': takes({ ...inProject, plan: planFields.partial() }).returns(),
  'plan.choices': takes(inProject).returns<PlanChoices>(),
  'plan.quotaColumns': takes(inProject).returns<QuotaColumn[]>(),
  'plan.reviewRules': takes({ ...inProject, terms: auctionTerms }).returns<RuleReview>(),
  /** At the plan's budget, and at budgets around it. */
  'plan.forecast': takes({ ...inProject, terms: planTerms }).returns<PoolForecast, PoolForecast>(),
  'plan.neededBudget': takes({
    ...inProject,
    terms: planTerms,
    target: z.object({ term: z.string(), margin: positive, sigma: positive }),
  }).returns<PoolNeed, PoolNeed>(),
  'plan.powerBudget': takes({
    ...inProject,
    terms: planTerms,
    target: z.object({ sigma: positive, difference: positive, powerPercent }),
  }).returns<Simulated<PowerBudget>, Simulated<PowerBudget>>(),
  /** For an auction's own settings, whose budget has no fees in it. */
  'plan.draftForecast': takes({
    ...inProject,
    guesses,
    settings: auctionSettings.omit({ name: true }),
  }).returns<PoolForecast, PoolForecast>(),
  /** Gives the number of the new draft. */
  'plan.draftAuction': takes(inProject).returns<number>(),
  'plan.hindsight': takes(inAuction).returns<Hindsight>(),
  'file.ethicsPack': takes(inProject).returns<OutputFile>(),
};
