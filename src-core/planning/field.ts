import { allocate } from '../auction/allocate.ts';
import type { Allocation, Market } from '../auction/market.ts';
import { MECHANISM_NAMES, MECHANISMS } from '../auction/mechanisms.ts';
import { prepareDesign, type Design } from '../auction/prepare.ts';
import type { MechanismName, Rules } from '../auction/types.ts';
import type { Rows } from '../design/rows.ts';
import { MAX_MONEY, money, type Money } from '../money.ts';
import { allocateBaseline } from './baselines.ts';
import type { Setting, Way } from './types.ts';
import { byKey, isBaseline } from './ways.ts';

const COMMON_RIDGE = 1;
export const UNLIMITED = money(MAX_MONEY);

/** One set of bidders in draw order, simulated or real, for every way to choose from. */
export interface Field extends Pick<Rules, 'floor' | 'cap' | 'constant'> {
  /** At the one ridge that every way is judged by. */
  rows: Rows;
  /** At the ridge that each mechanism runs with. */
  mechanismRows: Record<MechanismName, Rows>;
  bids: Float64Array;
  /** Whether each would come if selected. */
  attends: Uint8Array;
}

export interface Designs {
  design: Design;
  mechanismRows: Field['mechanismRows'];
}

export function prepareDesigns(setting: Setting): Designs {
  const { model, roster, measured } = setting;
  const designAt = (ridge: Rules['ridge']): Design =>
    prepareDesign({ model, roster, measured, rules: { ...setting, budget: UNLIMITED, ridge } });
  const common = setting.ridge ?? COMMON_RIDGE;
  const design = designAt(common);
  const mechanismRows = byKey(MECHANISM_NAMES, (name) => {
    const ridge = setting.ridge ?? MECHANISMS[name].defaultRidge;
    return (ridge === common ? design : designAt(ridge)).rows;
  });
  return { design, mechanismRows };
}

export function choose(field: Field, way: Way, budget: Money): Allocation & { market: Market } {
  const { floor, cap, constant, bids } = field;
  if (isBaseline(way)) return allocateBaseline(field, way, { budget, floor, cap }, bids);
  return allocate({ rows: field.mechanismRows[way] }, { mechanism: way, constant, budget, floor, cap }, bids);
}

export function whoComes({ attends }: Field, winners: readonly number[]): number[] {
  return winners.filter((person) => attends[person]);
}
