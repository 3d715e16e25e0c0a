import { checkRules } from '../../src-core/auctions/check-rules.ts';
import { obstaclesIn } from '../../src-core/auctions/quotas/obstacles.ts';
import { countMembers, groupsOf } from '../../src-core/auctions/quotas/quota.ts';
import { InputError } from '../../src-core/errors.ts';
import { UNLIMITED } from '../../src-core/planning/bidder-set.ts';
import type { AuctionTerms, RuleReview } from '../../src-core/planning/plan.ts';
import { findCandidates } from '../auctions/candidates.ts';
import { withQuotaColumns } from '../auctions/quota-columns.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';

/** What can be said of a draft's or a plan's rules from the roster alone. */
export function reviewRules(db: Db, projectId: number, terms: AuctionTerms): RuleReview {
  const rules = { ...terms, currency: getProject(db, projectId).currency };
  try {
    checkRules({ ...rules, budget: terms.budget || UNLIMITED, constant: 'draft', ridge: 'unit' });
    if (terms.quotas.length === 0) return { fault: null, obstacles: [], groupSizes: [] };
    const { model, bidders } = findCandidates(db, projectId, terms.followUp);
    const roster = withQuotaColumns(db, projectId, model, bidders, terms.quotas);
    const groups = groupsOf(roster, model, terms.quotas);
    return {
      fault: null,
      obstacles: obstaclesIn({ rules, model, roster, measured: [] }),
      groupSizes: terms.quotas.map((_, at) => countMembers(groups, at)),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      fault: { field: error.place.field ?? '', message: error.message },
      obstacles: [],
      groupSizes: [],
    };
  }
}
