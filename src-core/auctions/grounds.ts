import { Factor } from '../design/factor.ts';
import { InputError } from '../errors.ts';
import { alignBids } from './bids.ts';
import { prepareDesign, type Design } from './prepare.ts';
import type { Rules } from './rules.ts';
import type { Bid, Opening } from './types.ts';

/** What an award was decided on, compact enough to keep for every later question about it. */
export interface Grounds extends Pick<Design, 'ids' | 'rows' | 'groups' | 'excluded' | 'counted'> {
  rules: Rules;
  /** The bids, with NaN for none, and each person's leverage in the whole pool. Both follow `ids`. */
  amounts: Float64Array;
  leverages: Float64Array;
}

export function groundsOf(opening: Opening, bids: readonly Bid[]): Grounds {
  const design = prepareDesign(opening);
  const { ids, rows, groups, excluded, counted } = design;
  const factor = Factor.of(rows);
  return {
    ...{ ids, rows, groups, excluded, counted },
    rules: opening.rules,
    amounts: alignBids(design, bids),
    leverages: Float64Array.from(ids, (_, row) => factor.leverage(rows, row)),
  };
}

export function placeIn({ ids }: Grounds, id: string): number {
  const person = ids.indexOf(id);
  if (person >= 0) return person;
  throw new InputError(`“${id}” was not on the roster when bidding opened.`, { value: id });
}
