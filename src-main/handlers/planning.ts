import type { SessionKey } from '../../src-core/api/define.ts';
import type { planningCalls } from '../../src-core/api/planning.ts';
import { beforeFees } from '../../src-core/planning/fees.ts';
import { UNLIMITED } from '../../src-core/planning/field.ts';
import type { Hindsight } from '../../src-core/planning/hindsight.ts';
import { budgetsAround } from '../../src-core/planning/workload.ts';
import { ethicsPackFile } from '../documents/ethics-pack.ts';
import { runBudgetSearch, runForecast } from '../jobs/simulate.ts';
import type { Context, Handlers } from '../service/context.ts';
import { loadOpening } from '../store/openings.ts';
import { requireBudget } from '../store/openings.ts';
import { getPlan, planChoices, updatePlan } from '../store/plans.ts';
import { awardedBids, loadScenario } from '../store/scenarios.ts';
import { createDraft } from '../store/sessions.ts';

export function runHindsight(key: SessionKey, { db, runJob }: Context): Promise<Hindsight> {
  const bids = awardedBids(db, key);
  return runJob('hindsight', { opening: loadOpening(db, key), bids });
}

export const planningHandlers: Handlers<typeof planningCalls> = {
  'plan.get': ({ projectId }, { db }) => getPlan(db, projectId),
  'plan.update': ({ projectId, plan }, { db }) => updatePlan(db, projectId, plan),
  'plan.choices': ({ projectId }, { db }) => planChoices(db, projectId),
  'plan.forecast': ({ projectId, terms }, context) => {
    const budgets = budgetsAround(requireBudget(terms.budget));
    return runForecast(context, loadScenario(context.db, projectId, terms, budgets));
  },
  'plan.neededBudget': ({ projectId, terms, target }, context) =>
    runBudgetSearch(
      context,
      loadScenario(context.db, projectId, { ...terms, budget: null }, [UNLIMITED]),
      target,
    ),
  'plan.draftForecast': ({ projectId, guesses, settings }, context) => {
    const terms = { ...guesses, ...settings, feePercent: 0 };
    return runForecast(context, loadScenario(context.db, projectId, terms, [requireBudget(terms.budget)]));
  },
  'plan.draftSession': ({ projectId }, { db }) => {
    const { mechanism, budget, floor, cap, followUp, feePercent } = getPlan(db, projectId);
    const auctionBudget = beforeFees(requireBudget(budget), feePercent);
    return createDraft(db, projectId, { mechanism, budget: auctionBudget, floor, cap, followUp });
  },
  'plan.hindsight': runHindsight,
  'file.ethicsPack': async ({ projectId }, context) => {
    const plan = getPlan(context.db, projectId);
    const scenario = loadScenario(context.db, projectId, plan, [requireBudget(plan.budget)]);
    return ethicsPackFile(context.db, projectId, plan, await runForecast(context, scenario));
  },
};
