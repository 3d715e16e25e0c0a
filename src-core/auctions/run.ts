// Runs one auction: from a frozen roster and its bids to winners, payments and a certificate.
import { efficiency, information } from '../design/information.ts';
import { byId, type Exclusion } from '../design/model.ts';
import { selectRows } from '../design/rows.ts';
import { formatMoney, money, sumMoney } from '../money.ts';
import { allocate } from './allocate.ts';
import { alignBids } from './bids.ts';
import { certifiedOffering } from './certificate.ts';
import { checkRules } from './check-rules.ts';
import { limitOnBids, totalCost, type Market } from './market.ts';
import { MECHANISMS } from './mechanisms.ts';
import { prepareDesign, type Design } from './prepare.ts';
import { missedQuotas } from './quotas/missed.ts';
import { upperBound } from './relaxation/relaxation.ts';
import { groupingsOf, payByGroup } from './results/pay-by-group.ts';
import type { Rules } from './rules.ts';
import type { AuctionResult, Bid, OnProgress, Opening } from './types.ts';

// Rough shares of the work that are done before and after the mechanism itself.
const PREPARED = 0.2;
const ALLOCATED = 0.8;

export function runAuction(opening: Opening, bids: readonly Bid[], onProgress?: OnProgress): AuctionResult {
  const { rules } = opening;
  checkRules(rules);
  onProgress?.(0);
  const design = prepareDesign(opening);
  const amounts = alignBids(design, bids);

  const start = performance.now();
  const allocation = allocate(design, rules, amounts, (fraction) =>
    onProgress?.(PREPARED + fraction * (ALLOCATED - PREPARED)),
  );
  const seconds = (performance.now() - start) / 1000;
  onProgress?.(ALLOCATED);

  const { winners, payments, standby, branch, market } = allocation;
  const offering = certifiedOffering(market, design.groups, allocation);
  const groupings = groupingsOf(design.people, opening.model, rules.quotas);
  const value = information(selectRows(design.rows, winners));
  const bound = Math.max(value, upperBound(offering));
  const paid = payments.map(money);
  onProgress?.(1);
  return {
    mechanism: rules.mechanism,
    branch,
    winners: winners
      .map((person, at) => ({ id: design.ids[person], bid: money(amounts[person]), payment: paid[at] }))
      .sort(byId),
    standby: standby.map(({ person, payment }) => ({ id: design.ids[person], payment: money(payment) })),
    missedQuotas: missedQuotas(design.groups, market, allocation, rules.mechanism),
    excluded: design.excluded.concat(ineligible(design, market, amounts, rules)).sort(byId),
    eligible: market.people.length,
    totalPayment: sumMoney(paid),
    totalCost: money(totalCost(market, payments)),
    payByGroup: payByGroup(groupings, winners, payments),
    information: value,
    upperBound: bound,
    certifiedBudget: money(offering.budget),
    efficiency: efficiency(value, bound, design.rows.width),
    dimension: design.rows.width,
    ridge: design.ridge,
    worstCaseRatio: MECHANISMS[rules.mechanism].worstCaseRatio?.(market, rules.constant) ?? null,
    warnings: design.warnings.concat(marketWarnings(rules, market, winners.length, branch)),
    seconds,
  };
}

function ineligible({ ids }: Design, market: Market, amounts: Float64Array, rules: Rules): Exclusion[] {
  const isEligible = new Uint8Array(ids.length);
  for (const person of market.people) isEligible[person] = 1;
  const overLimit = limitOnBids(rules) === 'cap' ? 'bid over the cap' : 'bid over the budget';
  return ids.flatMap((id, person) => {
    if (isEligible[person]) return [];
    if (Number.isNaN(amounts[person])) return { id, reason: 'no bid' };
    return { id, reason: amounts[person] > market.cap ? overLimit : 'adds no information' };
  });
}

function marketWarnings(
  rules: Rules,
  market: Market,
  winners: number,
  branch: AuctionResult['branch'],
): string[] {
  if (market.people.length === 0) return ['Nobody had a bid that could be accepted, so nobody was selected.'];
  if (rules.cap !== null || branch !== null || winners < market.people.length) return [];
  const budget = formatMoney(rules.budget, rules.currency);
  return [`There was no cap and every bidder won, so the budget of ${budget} was shared out among them.`];
}
