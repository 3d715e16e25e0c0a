import { InputError } from '../errors.ts';
import { isMoney } from '../money.ts';
import type { Design } from './prepare.ts';
import type { Bid } from './types.ts';

/** The amounts in the order of `design.ids`, with NaN for no bid. Bids from excluded people are ignored. */
export function alignBids({ ids, placeOf, excluded }: Design, bids: readonly Bid[]): Float64Array {
  const aligned = new Float64Array(ids.length).fill(NaN);
  const others = new Set<string>();
  for (const { id, amount } of bids) {
    const person = placeOf(id);
    const isRepeat = person === undefined ? others.has(id) : !Number.isNaN(aligned[person]);
    if (isRepeat) throw new InputError(`“${id}” has two bids.`, { value: id });
    if (!isMoney(amount)) throw new InputError(`The bid of “${id}” is not a valid amount.`, { value: id });
    if (person === undefined) others.add(id);
    else aligned[person] = amount;
  }
  for (const { id } of excluded) others.delete(id);
  for (const id of others)
    throw new InputError(`“${id}” has a bid, but is not on the roster.`, { value: id });
  return aligned;
}
