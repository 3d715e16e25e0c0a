import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { draftRulesOf, type DraftRules } from '../../src-core/auctions/rules.ts';
import type { Bid } from '../../src-core/auctions/types.ts';
import { nobodyCouldBid } from '../../src-core/design/nobody.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Money } from '../../src-core/money.ts';
import type { Guesses, PlanTerms } from '../../src-core/planning/plan.ts';
import { checkScenario } from '../../src-core/planning/simulation.ts';
import type { BidGuess, Scenario } from '../../src-core/planning/types.ts';
import { affordableRuns, thinCandidates, USUAL_MOST_BIDDERS } from '../../src-core/planning/workload.ts';
import { requireAuction } from '../auctions/auctions.ts';
import { findCandidates } from '../auctions/candidates.ts';
import { withQuotaColumns } from '../auctions/quota-columns.ts';
import { unsealedBids } from '../bids/bids.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';

/** The same for every project, and the command's default too, so that equal inputs give equal forecasts. */
const SEED = '0';

export interface PoolScenario {
  scenario: Scenario;
  mayBid: number;
}

/** The only bids that planning ever reads. */
function awardedBids(db: Db, key: AuctionKey): Bid[] {
  requireAuction(db, key, 'awarded');
  return unsealedBids(db, key);
}

function guessOf(
  db: Db,
  projectId: number,
  { low, high, pastAuction }: Guesses,
  earlier: Pick<ReadonlySet<string>, 'has'>,
): BidGuess {
  if (pastAuction !== null) {
    // Earlier winners asked less than the rest, and a follow-up wave will not hear from them.
    const bids = awardedBids(db, { projectId, auction: pastAuction }).filter(({ id }) => !earlier.has(id));
    const amounts = bids.map(({ amount }) => amount);
    return { kind: 'past', amounts: amounts.sort((a, b) => a - b) };
  }
  if (low !== null && high !== null) return { kind: 'range', low, high };
  throw new InputError('Enter a low and a high guess of what people would ask.', {
    field: low === null ? 'low' : 'high',
  });
}

/** The roster that an auction opened now would have, as codes and covariates alone. */
export function loadScenario(
  db: Db,
  projectId: number,
  terms: PlanTerms & Partial<DraftRules>,
  budgets: Money[],
  of: 'plan' | 'draft' = 'plan',
): PoolScenario {
  const { noShowPercent, feePercent } = terms;
  const { model, roster, complete, measured, held } = findCandidates(db, projectId, terms.followUp);
  const earlier = new Set(measured);
  // A plan for a first wave stays what it was once that wave has given out places.
  const barred = of === 'plan' ? earlier : held;
  const candidates = complete.filter(({ id }) => !barred.has(id));
  if (candidates.length === 0) throw nobodyCouldBid(roster, model.covariates);
  const bidders = terms.bidders ?? USUAL_MOST_BIDDERS;
  const simulated = thinCandidates(candidates, bidders, SEED);
  const guess = guessOf(db, projectId, terms, barred);
  const people = roster.filter(({ id }) => earlier.has(id)).concat(simulated);
  const draft = {
    ...draftRulesOf(terms),
    ...{ noShowPercent, feePercent, budgets, guess, bidders },
    currency: getProject(db, projectId).currency,
    seed: SEED,
    model,
    roster: withQuotaColumns(db, projectId, model, people, terms.quotas),
    measured,
  };
  checkScenario({ ...draft, budgets: [terms.budget ?? budgets[0]] });
  return {
    scenario: { ...draft, runs: affordableRuns(draft) },
    mayBid: candidates.length,
  };
}
