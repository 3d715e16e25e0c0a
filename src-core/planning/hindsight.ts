import { alignBids } from '../auctions/bids.ts';
import { certifiedOffering } from '../auctions/certificate.ts';
import { openMarket, type Allocation } from '../auctions/market.ts';
import { MECHANISMS } from '../auctions/mechanisms.ts';
import type { Design } from '../auctions/prepare.ts';
import { studyRulesOf, type Rules, type StudyRules } from '../auctions/rules.ts';
import type { AuctionResult, Bid, OnProgress, Opening } from '../auctions/types.ts';
import { bareBidBenchmark } from './bare-bids.ts';
import { choose, prepareDesigns, type BidderSet, type Choice } from './bidder-set.ts';
import { boundFor, sharedBound } from './bounds.ts';
import { figuresOf, matchingBudgets } from './figures.ts';
import type { Figures, Way } from './types.ts';
import { byKey, isBaseline, WAYS } from './ways.ts';

export interface Hindsight extends Pick<Rules, 'mechanism' | 'currency' | 'budget'> {
  /** The ridge at which every way's efficiency is worked out. */
  ridge: number;
  /** The auction ran at another ridge, so its own certificate shows another efficiency. */
  isRejudged: boolean;
  isFollowUp: boolean;
  rules: StudyRules;
  /** How many are known to have dropped out, and are replaced from each way's standby list. */
  absent: number;
  ways: Record<Way, Figures>;
  bareBids: Figures;
}

export interface Aftermath {
  /** It spares running the auction's own mechanism again. */
  award?: Pick<AuctionResult, 'winners' | 'standby' | 'branch'>;
  droppedOut?: readonly string[];
}

/**
 * What each way would have made of an awarded auction's real bids. With a standby list, those known to have
 * dropped out do so under every way; otherwise everyone selected takes part.
 */
export function hindsight(
  opening: Opening,
  bids: readonly Bid[],
  { award, droppedOut = [] }: Aftermath = {},
  onProgress?: OnProgress,
): Hindsight {
  const { rules } = opening;
  const { mechanism, currency, budget } = rules;
  const ridge = rules.ridge === MECHANISMS[mechanism].defaultRidge ? null : rules.ridge;
  const { design, mechanismRows } = prepareDesigns({ ...opening, ...rules, ridge });
  const absent = new Set(rules.standby ? droppedOut : []);
  const bidderSet: BidderSet = {
    rules,
    rows: design.rows,
    mechanismRows,
    groups: design.groups,
    bids: alignBids(design, bids),
    attends: Uint8Array.from(design.ids, (id) => Number(!absent.has(id))),
  };
  const market = openMarket(bidderSet, rules, bidderSet.bids);
  const allocations = byKey(WAYS, (way): Choice => {
    onProgress?.((WAYS.indexOf(way) + 1) / (WAYS.length + 1));
    return award && way === mechanism
      ? { ...allocationOf(award, design), market }
      : choose(bidderSet, way, budget);
  });
  const shared = sharedBound(bidderSet, budget, allocations[mechanism]);
  const bounds = byKey(WAYS, (way) => boundFor(bidderSet, way, shared));
  const actual = [allocations[mechanism]];
  const { budget: certified } = certifiedOffering(market, design.groups, actual[0]);
  const benchmark = {
    ...bareBidBenchmark({ ...market, budget: certified }),
    standby: [],
    branch: null,
    market,
  };
  return {
    mechanism,
    currency,
    budget,
    ridge: design.ridge,
    isRejudged: mechanismRows[mechanism] !== design.rows,
    isFollowUp: opening.measured.length > 0,
    rules: studyRulesOf(rules),
    absent: absent.size,
    ways: byKey(WAYS, (way) => ({
      ...figuresOf(bidderSet, allocations[way], bounds[way], 0),
      matchingBudget: isBaseline(way) ? matchingBudgets(bidderSet, way, actual)[0] : null,
    })),
    bareBids: { ...figuresOf(bidderSet, benchmark, bounds[mechanism], 0), matchingBudget: null },
  };
}

function allocationOf(
  { winners, standby, branch }: Required<Aftermath>['award'],
  design: Design,
): Allocation {
  const placeOf = (id: string): number => Number(design.placeOf(id));
  return {
    winners: winners.map(({ id }) => placeOf(id)),
    payments: winners.map(({ payment }) => payment),
    standby: standby.map(({ id, payment }) => ({ person: placeOf(id), payment })),
    branch,
  };
}
