import { formatMoney, sumMoney } from '../../money.ts';
import { formatList } from '../../wording.ts';
import type { Batch } from './batches.ts';

/** Money that a batch from release 1 may have sent without the ledger showing it. Only the service can tell. */
export function doubtsAbout({ number, withdrawnAt, lines }: Batch, currency: string): string[] {
  if (withdrawnAt !== null) return [];
  const elsewhere = lines
    .filter(({ payment, amount }) => payment === null && amount > 0)
    .map(({ code }) => code);
  const unrecorded = sumMoney(lines.map((line) => line.unrecorded));
  return [
    elsewhere.length > 0 &&
      `Batch ${number} lists ${formatList(elsewhere, 8)}, whose money is recorded under another batch or by hand. Check with the service what it really sent them.`,
    unrecorded > 0 &&
      `The base reward of batch ${number} paid ${formatMoney(unrecorded, currency)} more than was recorded. To count that, add it as a bonus and record it as paid.`,
  ].filter((doubt) => doubt !== false);
}
