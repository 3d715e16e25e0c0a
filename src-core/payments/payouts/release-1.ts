// Release 1's batches differ in two ways: a Prolific line's payment holds the base reward too, and one person's
// money could be in several files at once. These entries put that right when such a line is taken back.
import type { Move } from '../journal.ts';
import { placeId } from '../places.ts';
import { covered, itemMoves } from '../steps.ts';
import type { Batch, BatchLine } from './batches.ts';
import { SERVICES } from './services.ts';

/** Prolific paid the base reward, whatever became of the bonus. */
export function baseRewardWithin(
  { payment, amount }: BatchLine,
  about: Pick<Move, 'payment' | 'day'>,
): Move[] {
  if (!payment) return [];
  const { auction, code, batch, method, items } = payment;
  const base = covered(items, payment.amount - amount);
  return itemMoves('base-reward', 'owed', 'paid', base, {
    ...about,
    auction,
    code,
    batch,
    method,
    reference: 'Base reward',
  });
}

/** Where a withdrawn line's money is also in another file, it is on its way there and not owed again. */
export function otherFileFinder(batches: readonly Batch[]): (line: BatchLine) => Batch | undefined {
  const standing = batches.filter(({ withdrawnAt }) => withdrawnAt === null);
  const holding = new Map(
    standing.flatMap((batch) =>
      batch.lines.filter(({ payment }) => !payment).map((line) => [placeId(line), batch] as const),
    ),
  );
  return (line) => holding.get(placeId(line));
}

export function resendMoves(
  { auction, code, payment: old }: BatchLine,
  batch: Batch,
  payment: number,
): Move[] {
  const { method } = SERVICES[batch.choices.service];
  const about = { auction, code, payment, batch: batch.number, method, reference: `Batch ${batch.number}` };
  return itemMoves('send', 'owed', 'sending', old?.items ?? {}, about);
}
