// A file of bids for one auction. Where it has covariates too, it enrols newcomers and corrects the others.
import type { Bid } from '../auctions/types.ts';
import type { Value } from '../design/model.ts';
import { formatMoney, type Money } from '../money.ts';
import { IDENTITY_FIELDS } from '../participants/types.ts';
import { headingKey, quote } from '../tables/cells.ts';
import type { Choices, Findings } from '../tables/types.ts';
import { formatList, people, plural } from '../wording.ts';
import { addLine, emptyComparison, labelOf, NOBODY_FITS } from './comparison.ts';
import { mergePeople, personWrites } from './merge-people.ts';
import type { BidsSnapshot, Comparison, DoubtfulRow, Incoming, Merge, StoredPerson } from './types.ts';

export function mergeBids(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  snapshot: BidsSnapshot,
  choices: Choices,
  findings: Findings,
): Merge {
  const { standing, bidding, currency } = snapshot;
  const comparison = emptyComparison();
  refuseNewCovariates(incoming, snapshot, findings);
  const taken = takeRows(incoming, matches, snapshot, comparison, findings);
  const { changes, pool } = mergePeople(taken.incoming, taken.matches, snapshot, findings);

  const bids: Bid[] = [];
  let replaced = 0;
  const toCheck: DoubtfulRow[] = [];
  const [enrolled, overKiosk]: string[][] = [[], []];
  taken.incoming.people.forEach(({ row, bid }, at) => {
    const change = changes[at];
    if (!change) return;
    const { code } = change;
    const before = standing.get(code)?.amount ?? null;
    // A sealed bid always counts as changed: "unchanged" would give its amount away.
    let amount = bid === before ? null : bid;
    const doubt = amount === null ? null : amountDoubt(amount, snapshot);
    if (doubt && row !== null) {
      const isTaken = choices.takeBids?.[row] ?? true;
      toCheck.push({ row, id: code, detail: doubt, isTaken, isWholeRow: false });
      if (!isTaken) amount = null;
    }
    // Whether someone enrols never depends on what they bid.
    const enrols = bidding ? !bidding.members.has(code) : change.before === null;
    if (enrols) enrolled.push(code);
    if (amount !== null) bids.push({ id: code, amount });
    if (amount !== null && before !== null) replaced++;
    if (amount !== null && before === 'sealed') overKiosk.push(code);
    if (amount === null && change.isSame && !enrols) return void comparison.unchanged++;

    const isNew = enrols || (amount !== null && before === null && change.isSame);
    addLine(isNew ? comparison.added : comparison.changed, row, code, () =>
      [
        ...(enrols ? ['Enrols'] : []),
        ...(amount === null ? [] : [describeBid(before, amount, currency)]),
        ...change.describe(),
      ].join(' · '),
    );
  });

  if (overKiosk.length > 0) {
    findings.notes.unshift(
      `The file would replace ${plural(overKiosk.length, 'bid')} made at the kiosk (${formatList(overKiosk, 5)}).`,
    );
  }
  const writes = personWrites(changes);
  const newcomers = new Set(enrolled);
  const corrected = changes.flatMap((change) =>
    change?.isCorrected && !newcomers.has(change.code) ? change : [],
  );
  if (bidding && enrolled.length + corrected.length > 0) {
    const steps = [
      ...(enrolled.length > 0 ? [`enrols ${people(enrolled.length)}`] : []),
      ...(corrected.length > 0
        ? [
            `corrects the covariates of ${formatList(
              corrected.map(({ code }) => code),
              5,
            )}`,
          ]
        : []),
    ];
    findings.notes.unshift(`The file ${steps.join(' and ')}. That goes in the auction’s record.`);
  }
  const plan = { kind: 'bids' as const, people: writes, bids, replaced, enrolled };
  return { plan, comparison, toCheck, pool: incoming.columns.length > 0 ? pool : null };
}

export function describeBid(before: Money | 'sealed' | null, amount: Money, currency: string): string {
  const was = before === 'sealed' ? 'sealed kiosk bid' : before !== null && formatMoney(before, currency);
  return `${was ? `${was} → ` : ''}${formatMoney(amount, currency)}`;
}

function amountDoubt(amount: Money, { limit, currency }: BidsSnapshot): string | null {
  if (amount === 0)
    return 'A bid of zero. It may be a question left at its default, and is very likely to win.';
  if (limit === null || amount <= limit.amount) return null;
  return `${formatMoney(amount, currency)} is over the ${limit.name} of ${formatMoney(limit.amount, currency)}, so it cannot win.`;
}

function refuseNewCovariates({ columns }: Incoming, { covariates }: BidsSnapshot, findings: Findings): void {
  const names = covariates.map(({ name }) => name);
  for (const { name } of columns) {
    if (names.some((known) => headingKey(known) === headingKey(name))) continue;
    const others =
      names.length > 0
        ? `Call it ${formatList(names.map(quote), 8).replace(/ and (?=\S+$)/, ' or ')}, or ignore it.`
        : 'Ignore it.';
    findings.problems.push({
      message: `${quote(name)} is not a covariate of this project, and a file of bids cannot add one. ${others}`,
      place: { column: name },
      answers: [],
    });
  }
}

/** The rows that can be taken, less what they must not overwrite: stored contact details, and corrections. */
function takeRows(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  { barriers, bidding }: BidsSnapshot,
  comparison: Comparison,
  findings: Findings,
): { incoming: Incoming; matches: (StoredPerson | null)[] } {
  const kept = [...incoming.people.keys()].filter((at) => {
    const [person, match] = [incoming.people[at], matches[at]];
    // With no covariate, a row that fits nobody is more likely a mistyped code than a newcomer.
    const signsUp = incoming.columns.some(({ values }) => values[at] !== null);
    const barrier = match ? barriers.get(match.code) : signsUp ? undefined : NOBODY_FITS;
    if (barrier && match && person.bid === null) comparison.unchanged++;
    else if (barrier)
      addLine(comparison.unmatched, person.row, match?.code ?? labelOf(person), () => barrier);
    return !barrier;
  });

  const corrected = new Set(
    bidding?.corrections.map(({ id, column, from }) => JSON.stringify([id, headingKey(column), from])),
  );
  const outdated = new Set<string>();
  const unlessOutdated = (code: string | undefined, name: string, value: Value): Value => {
    if (
      value === null ||
      corrected.size === 0 ||
      !corrected.has(JSON.stringify([code, headingKey(name), value]))
    )
      return value;
    outdated.add(`${name} of ${code}`);
    return null;
  };
  const columns = incoming.columns.map((column) => ({
    ...column,
    values: kept.map((at) => unlessOutdated(matches[at]?.code, column.name, column.values[at])),
  }));
  if (outdated.size > 0)
    findings.notes.push(
      `The file still has values that were corrected here, and the corrections stand: ${formatList([...outdated], 4)}.`,
    );

  const people = kept.map((at) => {
    const person = { ...incoming.people[at] };
    for (const field of IDENTITY_FIELDS) if (matches[at]?.[field]) person[field] = '';
    return person;
  });
  return { incoming: { people, columns }, matches: kept.map((at) => matches[at]) };
}
