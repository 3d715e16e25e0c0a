import { InputError } from '../errors.ts';
import { isMoney } from '../money.ts';
import type { Design } from './prepare.ts';
import type { Bid } from './types.ts';

/** The amounts in the order of `design.ids`, with NaN for no bid. Bids from excluded people are ignored. */
export function alignBids({ ids, excluded }: Design, bids: readonly Bid[]): Float64Array {
  const amounts = new Map<string, number>();
  for (const { id, amount } of bids) {
    if (amounts.has(id)) throw new InputError(`“${id}” has two bids.`, { value: id });
    if (!isMoney(amount)) throw new InputError(`The bid of “${id}” is not a valid amount.`, { value: id });
    amounts.set(id, amount);
  }
  const aligned = new Float64Array(ids.length);
  ids.forEach((id, person) => {
    aligned[person] = amounts.get(id) ?? NaN;
    amounts.delete(id);
  });
  for (const { id } of excluded) amounts.delete(id);
  for (const id of amounts.keys())
    throw new InputError(`“${id}” has a bid, but is not on the roster.`, { value: id });
  return aligned;
}
