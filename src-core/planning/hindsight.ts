import { alignBids } from '../auctions/bids.ts';
import { MECHANISMS } from '../auctions/mechanisms.ts';
import { upperBound } from '../auctions/relaxation/relaxation.ts';
import type { Rules } from '../auctions/rules.ts';
import type { Bid, OnProgress, Opening } from '../auctions/types.ts';
import { bareBidBenchmark } from './bare-bids.ts';
import { choose, prepareDesigns, type BidderSet } from './bidder-set.ts';
import { figuresOf, matchingBudgets } from './figures.ts';
import type { Figures, Way } from './types.ts';
import { byKey, isBaseline, WAYS } from './ways.ts';

export interface Hindsight extends Pick<Rules, 'mechanism' | 'currency' | 'budget'> {
  /** The ridge at which every way's efficiency is worked out. */
  ridge: number;
  /** The auction ran at another ridge, so its own certificate shows another efficiency. */
  isRejudged: boolean;
  isFollowUp: boolean;
  ways: Record<Way, Figures>;
  bareBids: Figures;
}

/** What each way would have made of an awarded auction's real bids, with everyone selected taking part. */
export function hindsight(opening: Opening, bids: readonly Bid[], onProgress?: OnProgress): Hindsight {
  const { rules } = opening;
  const { mechanism, currency, budget } = rules;
  const ridge = rules.ridge === MECHANISMS[mechanism].defaultRidge ? null : rules.ridge;
  const { design, mechanismRows } = prepareDesigns({ ...opening, ...rules, ridge });
  const bidderSet: BidderSet = {
    rules,
    rows: design.rows,
    mechanismRows,
    bids: alignBids(design, bids),
    attends: new Uint8Array(design.ids.length).fill(1),
  };
  const allocations = byKey(WAYS, (way) => {
    onProgress?.((WAYS.indexOf(way) + 1) / (WAYS.length + 1));
    return choose(bidderSet, way, budget);
  });
  const { market } = allocations['flat-rate'];
  const bound = upperBound(market);
  const actual = [allocations[mechanism].winners];
  return {
    mechanism,
    currency,
    budget,
    ridge: design.ridge,
    isRejudged: mechanismRows[mechanism] !== design.rows,
    isFollowUp: opening.measured.length > 0,
    ways: byKey(WAYS, (way) => ({
      ...figuresOf(bidderSet, allocations[way], bound, 0),
      matchingBudget: isBaseline(way) ? matchingBudgets(bidderSet, way, actual)[0] : null,
    })),
    bareBids: { ...figuresOf(bidderSet, bareBidBenchmark(market), bound, 0), matchingBudget: null },
  };
}
