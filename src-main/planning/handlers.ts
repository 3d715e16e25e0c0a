import type { planningCalls } from '../../src-core/api/planning.ts';
import { digest } from '../../src-core/auctions/fingerprint.ts';
import { draftRulesOf } from '../../src-core/auctions/rules.ts';
import { UNLIMITED } from '../../src-core/planning/bidder-set.ts';
import { beforeFees } from '../../src-core/planning/fees.ts';
import { budgetsAround } from '../../src-core/planning/workload.ts';
import { loadHindsight } from '../auctions/afterwards.ts';
import { setUpDraft } from '../auctions/drafts.ts';
import { requireBudget } from '../auctions/openings.ts';
import { listQuotaColumns } from '../auctions/quota-columns.ts';
import type { Context, Handlers } from '../service/context.ts';
import { keeper } from '../service/keeper.ts';
import { ethicsPackFile } from './ethics-pack.ts';
import { getPlan, planChoices, updatePlan } from './plans.ts';
import { reviewRules } from './review.ts';
import { loadScenario } from './scenarios.ts';
import { runBudgetSearch, runForecast, runPowerSearch, type Runner } from './simulate.ts';

const MOST_KEPT = 20;

/** A simulation is seeded, so a screen that is opened again, or a figure that is changed back, need not wait for it. */
function kept<Input extends unknown[], Answer>(
  simulate: (runner: Runner, ...input: Input) => Promise<Answer>,
): (context: Context, ...input: Input) => Promise<Answer> {
  const keep = keeper<Answer>(MOST_KEPT);
  return (context, ...input) =>
    keep(context, digest(input), (report) => simulate({ runJob: context.runJob, report }, ...input));
}

const keptForecast = kept(runForecast);
const keptBudgetSearch = kept(runBudgetSearch);
const keptPowerSearch = kept(runPowerSearch);

export const planningHandlers: Handlers<typeof planningCalls> = {
  'plan.get': ({ projectId }, { db }) => getPlan(db, projectId),
  'plan.update': ({ projectId, plan }, { db }) => updatePlan(db, projectId, plan),
  'plan.choices': ({ projectId }, { db }) => planChoices(db, projectId),
  'plan.quotaColumns': ({ projectId }, { db }) => listQuotaColumns(db, projectId),
  'plan.reviewRules': ({ projectId, terms }, { db }) => reviewRules(db, projectId, terms),
  'plan.forecast': ({ projectId, terms }, context) => {
    const budgets = budgetsAround(requireBudget(terms.budget));
    return keptForecast(context, loadScenario(context.db, projectId, terms, budgets));
  },
  'plan.neededBudget': ({ projectId, terms, target }, context) =>
    keptBudgetSearch(
      context,
      loadScenario(context.db, projectId, { ...terms, budget: null }, [UNLIMITED]),
      target,
    ),
  'plan.powerBudget': ({ projectId, terms, target }, context) =>
    keptPowerSearch(
      context,
      loadScenario(context.db, projectId, { ...terms, budget: null }, [UNLIMITED]),
      target,
    ),
  'plan.draftForecast': ({ projectId, guesses, settings }, context) => {
    const terms = { ...guesses, ...settings, feePercent: 0 };
    const budgets = [requireBudget(terms.budget)];
    return keptForecast(context, loadScenario(context.db, projectId, terms, budgets, 'draft'));
  },
  'plan.draftAuction': ({ projectId }, { db }) => {
    const plan = getPlan(db, projectId);
    const budget = beforeFees(requireBudget(plan.budget), plan.feePercent);
    return setUpDraft(db, projectId, { ...draftRulesOf(plan), budget, followUp: plan.followUp });
  },
  'plan.hindsight': loadHindsight,
  'file.ethicsPack': async ({ projectId }, context) => {
    const plan = getPlan(context.db, projectId);
    const scenario = loadScenario(context.db, projectId, plan, [requireBudget(plan.budget)]);
    return ethicsPackFile(context.db, projectId, plan, await keptForecast(context, scenario));
  },
};
