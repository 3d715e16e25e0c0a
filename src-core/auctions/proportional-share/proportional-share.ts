// The research paper's mechanism: one best person, or a greedy choice within half the budget.
import log1p from '@stdlib/math-base-special-log1p';
import { longestSquaredLength, squaredLength, type Rows } from '../../design/rows.ts';
import { once } from '../../once.ts';
import type { Allocation, Market } from '../market.ts';
import { roundScore } from '../ranking.ts';
import type { ConstantName, OnProgress } from '../types.ts';
import { BranchTest } from './branch-test.ts';
import { greedyBranch, greedyBranches } from './greedy.ts';

const { E } = Math;

/** The C of the branch test, in the paper's draft and as published. The worst case of OPT / V(S) is 1 + C. */
export const CONSTANTS: Record<ConstantName, number> = {
  draft: (12 * E - 1 + Math.sqrt(160 * E * E - 48 * E + 9)) / (2 * (E - 1)),
  published: (8 * E - 1 + Math.sqrt(64 * E * E - 24 * E + 9)) / (2 * (E - 1)),
};

/** Algorithm 1 of Horel, Ioannidis and Muthukrishnan, with threshold payments. */
export function proportionalShare(
  market: Market,
  constant: ConstantName,
  onProgress?: OnProgress,
): Allocation {
  return takeBranch(market, constant, () => greedyBranch(market, onProgress));
}

/** The same for markets that differ only in budget and cap, which share the greedy branch's work. */
export function proportionalShares(markets: readonly Market[], constant: ConstantName): Allocation[] {
  const greedy = once(() => greedyBranches(markets));
  return markets.map((market, at) => takeBranch(market, constant, () => greedy()[at]));
}

function takeBranch(market: Market, constant: ConstantName, greedy: () => Allocation): Allocation {
  const best = mostInformative(market.rows);
  const test = new BranchTest(market, best, CONSTANTS[constant] * log1p(squaredLength(market.rows, best)));
  if (!test.isGreedy) return { winners: [best], payments: [market.cap], standby: [], branch: 'single' };
  const allocation = greedy();
  return { ...allocation, payments: test.limit(allocation) };
}

/** The proof needs ‖x‖ ≤ 1. */
export function provedRatio({ rows }: Market, constant: ConstantName): number | null {
  return roundScore(longestSquaredLength(rows)) <= 1 ? 1 + CONSTANTS[constant] : null;
}

function mostInformative(rows: Rows): number {
  let best = 0;
  let longest = 0;
  for (let person = 0; person < rows.count; person++) {
    const length = roundScore(squaredLength(rows, person));
    if (length > longest) [best, longest] = [person, length];
  }
  return best;
}
