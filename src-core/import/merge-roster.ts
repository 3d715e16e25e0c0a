// A roster file. Any bids in it go to a draft auction.
import { repeatsMost } from '../auctions/draft-bids.ts';
import type { Bid } from '../auctions/types.ts';
import type { Findings } from '../tables/types.ts';
import { plural } from '../wording.ts';
import { addLine, emptyComparison, labelOf } from './comparison.ts';
import { describeBid } from './merge-bids.ts';
import { mergePeople, personWrites } from './merge-people.ts';
import type { Incoming, Merge, RosterSnapshot, StoredPerson } from './types.ts';

export function mergeRoster(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  snapshot: RosterSnapshot,
  findings: Findings,
): Merge {
  const { draft, currency } = snapshot;
  const { changes, pool } = mergePeople(incoming, matches, snapshot, findings);
  const comparison = emptyComparison();
  const bids: Bid[] = [];
  incoming.people.forEach((person, at) => {
    const change = changes[at];
    if (!change)
      return addLine(comparison.unmatched, person.row, labelOf(person), () => 'Erased from this project');
    const before = draft?.bids.get(change.code) ?? null;
    const amount = person.bid === before ? null : person.bid;
    if (amount !== null) bids.push({ id: change.code, amount });
    if (change.isSame && amount === null) return void comparison.unchanged++;
    addLine(change.before ? comparison.changed : comparison.added, person.row, change.code, () =>
      [
        ...change.describe(),
        ...(amount === null ? [] : [`bid: ${describeBid(before, amount, currency)}`]),
      ].join(' · '),
    );
  });
  const mentioned = new Set(matches);
  for (const person of snapshot.people)
    if (!mentioned.has(person)) addLine(comparison.absent, null, person.code, () => person.name);

  const repeated = snapshot.earlierBids.findLast((earlier) => repeatsMost(bids, earlier.bids));
  if (repeated) {
    findings.notes.unshift(
      `Most of these bids repeat those of ${repeated.title}. If this is the old roster, corrected, ignore its column of bids under Columns.`,
    );
  }
  return {
    plan: { kind: 'roster', covariates: pool.covariates, people: personWrites(changes), bids },
    comparison,
    pool,
    bidsGo:
      bids.length === 0
        ? undefined
        : {
            sentence: `${plural(bids.length, 'bid')} will go into ${draft ? `the draft ${draft.title}` : 'a new draft auction'}.`,
            openAuction: snapshot.openAuction,
          },
  };
}
