// Bids and outcomes attach to people who are already there. A row that fits nobody is listed and not imported.
import type { Bid } from '../auctions/types.ts';
import { formatMoney } from '../money.ts';
import { headingKey } from '../tables/cells.ts';
import type { Findings } from '../tables/types.ts';
import { formatList, plural } from '../wording.ts';
import { addLine, emptyComparison, labelOf } from './comparison.ts';
import type { Incoming, Merge, Snapshot, StoredPerson } from './types.ts';

const NOBODY_FITS = 'Nobody in this project fits';

export function mergeBids(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  { standing, barriers, currency }: Snapshot & { kind: 'bids' },
  findings: Findings,
): Merge {
  const comparison = emptyComparison();
  const bids: Bid[] = [];
  const overKiosk: string[] = [];
  incoming.people.forEach((person, at) => {
    const { row, bid } = person;
    const code = matches[at]?.code;
    const barrier = barriers.get(code ?? '');
    const before = standing.get(code ?? '');
    if (code !== undefined && (bid === null || bid === before)) comparison.unchanged++;
    else if (code === undefined || bid === null)
      addLine(comparison.unmatched, row, labelOf(person), () => NOBODY_FITS);
    else if (barrier) {
      addLine(comparison.unmatched, row, code, () => barrier);
    } else {
      // A sealed bid always counts as changed: "unchanged" would give its amount away.
      if (before === 'sealed') overKiosk.push(code);
      bids.push({ id: code, amount: bid });
      addLine(before === undefined ? comparison.added : comparison.changed, row, code, () => {
        const was =
          before === 'sealed' ? 'sealed kiosk bid' : before !== undefined && formatMoney(before, currency);
        return `${was ? `${was} → ` : ''}${formatMoney(bid, currency)}`;
      });
    }
  });
  if (overKiosk.length > 0) {
    findings.notes.unshift(
      `The file would replace ${plural(overKiosk.length, 'bid')} made at the kiosk (${formatList(overKiosk, 5)}).`,
    );
  }
  return { plan: { kind: 'bids', bids }, comparison };
}

export function mergeOutcomes(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  snapshot: Snapshot & { kind: 'outcomes' },
): Merge {
  const comparison = emptyComparison();
  const outcomes = incoming.columns.map((column) => {
    const stored = snapshot.outcomes.find(({ name }) => headingKey(name) === headingKey(column.name));
    return { column, stored, name: stored?.name ?? column.name, values: [] as [string, number][] };
  });
  incoming.people.forEach((person, at) => {
    const code = matches[at]?.code;
    if (code === undefined)
      return addLine(comparison.unmatched, person.row, labelOf(person), () => NOBODY_FITS);
    const details: string[] = [];
    let overwrites = false;
    for (const { column, stored, name, values } of outcomes) {
      const [before, after] = [stored?.values.get(code), column.values[at]];
      if (after === null || after === before) continue;
      values.push([code, Number(after)]);
      details.push(`${name}: ${before === undefined ? '' : `${before} → `}${after}`);
      overwrites ||= before !== undefined;
    }
    if (details.length === 0) comparison.unchanged++;
    else
      addLine(overwrites ? comparison.changed : comparison.added, person.row, code, () =>
        details.join(' · '),
      );
  });
  const filled = outcomes
    .filter(({ values }) => values.length > 0)
    .map(({ name, values }) => ({ name, values }));
  return { plan: { kind: 'outcomes', outcomes: filled }, comparison };
}
