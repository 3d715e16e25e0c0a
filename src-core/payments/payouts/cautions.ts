import { formatList } from '../../wording.ts';
import { groupBy } from '../accounts.ts';
import type { Batch } from './batches.ts';

interface Addressed {
  code: string;
  recipient: string;
}

const addressOf = ({ code, recipient }: Addressed): string => JSON.stringify([code, recipient.toLowerCase()]);

/** What may be wrong with a file that is about to be made. `hadBase` are those whom its base reward passes over. */
export function cautionsAbout(
  lines: readonly Addressed[],
  batches: readonly Batch[],
  hadBase: readonly string[],
): string[] {
  const bounced = new Set(
    batches.flatMap((batch) =>
      batch.lines.filter(({ payment }) => payment?.state === 'bounced').map(addressOf),
    ),
  );
  const codesOf = (some: readonly Addressed[]): string[] => [...new Set(some.map(({ code }) => code))];
  const sharing = [...groupBy(lines, ({ recipient }) => recipient.toLowerCase()).values()].map(codesOf);
  const twice = [...groupBy(lines, ({ code }) => code).values()].filter((own) => own.length > 1);
  const found: [codes: readonly string[], caution: string][] = [
    [
      codesOf(lines.filter((line) => bounced.has(addressOf(line)))),
      'A payment to the same address or account has bounced before',
    ],
    [sharing.filter((codes) => codes.length > 1).flat(), 'These people share an address or account'],
    [codesOf(twice.flat()), 'Paid for a place in more than one auction'],
    [hadBase, 'Already paid through Prolific, so no base reward is counted for them now'],
  ];
  return found.flatMap(([codes, caution]) =>
    codes.length > 0 ? `${caution}: ${formatList(codes, 8)}.` : [],
  );
}
