import { InputError } from '../errors.ts';
import { formatMoney, MAX_MONEY, money } from '../money.ts';
import { potSums } from './balances.ts';
import { KINDS, type Entry, type Move, type Pot } from './journal.ts';

/** The part of a pot that an entry draws on: one auction's reserve, one person's item, one payment's item. */
function purseOf(pot: Pot, { auction, code, item, payment }: Move): string {
  if (pot === 'reserved' || pot === 'overhead') return `${pot} ${auction}`;
  if (pot === 'owed') return `${pot} ${auction} ${item} ${code}`;
  return pot === 'sending' || pot === 'paid' ? `${pot} ${payment} ${item}` : pot;
}

/** The one rule of the books: a step is allowed if it takes no pot, and no part of one, below zero. Throws if not. */
export function checkStep(journal: readonly Entry[], step: readonly Move[], currency: string): void {
  const purses = new Map<string, number>();
  const apply = (entry: Move): number => {
    const [from, to] = [purseOf(entry.from, entry), purseOf(entry.to, entry)];
    const left = (purses.get(from) ?? 0) - entry.amount;
    purses.set(from, left).set(to, (purses.get(to) ?? 0) + entry.amount);
    return left;
  };
  journal.forEach(apply);
  for (const entry of step) {
    const moves: string[] = KINDS[entry.kind].moves;
    if (entry.kind !== 'reversal' && !moves.includes(`${entry.from}>${entry.to}`))
      throw new Error(
        `an entry of the kind ${entry.kind} cannot move money from ${entry.from} to ${entry.to}`,
      );
    if (apply(entry) < 0 && entry.from !== 'budget' && entry.from !== 'free')
      throw new InputError(notThere(entry));
  }
  if (-(purses.get('budget') ?? 0) > MAX_MONEY)
    throw new InputError('That budget is too large.', { field: 'budget' });

  // An award counts too, so that a wave left open in overspent books cannot add to the excess.
  const commitsMoney = step.some(
    ({ from, kind, amount }) => amount > 0 && (from === 'free' || kind === 'award'),
  );
  const shortfall = -(purses.get('free') ?? 0);
  if (!commitsMoney || shortfall <= 0) return;
  const show = (amount: number): string => formatMoney(money(amount), currency);
  const { free } = potSums(journal);
  const state = free < 0 ? `The study is ${show(-free)} over its budget` : `The study has ${show(free)} free`;
  throw new InputError(`${state}, and this needs ${show(shortfall)} more.`, { shortfall: money(shortfall) });
}

function notThere({ from, code, auction }: Move): string {
  if (from === 'reserved') return `Auction ${auction} does not have that much reserved.`;
  if (from === 'overhead') return `Auction ${auction} does not have that much set aside for overhead.`;
  if (from === 'owed')
    return `${code} is no longer owed that money. It has been paid, is on its way or has lapsed.`;
  return `That payment to ${code} is no longer ${from === 'paid' ? 'recorded as paid' : 'on its way'}.`;
}
