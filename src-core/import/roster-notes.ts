// What a roster import would do that its lists of changes do not show.
import { idKey, quote } from '../tables/cells.ts';
import { isOptOut } from '../tables/rows/status.ts';
import type { LeftOut } from '../tables/types.ts';
import { formatList, plural } from '../wording.ts';
import type { Incoming, StoredPerson } from './types.ts';

/** Only such a file is a new round of bids. Any other may be the old roster, corrected. */
export function hasOnlyBids({ people, columns }: Incoming): boolean {
  return (
    columns.length === 0 &&
    // Where there are no codes, a name or an address serves as the ID.
    people.every(
      ({ code, name, email, phone, iban }) => [code, name, email, phone, iban].filter(Boolean).length === 1,
    )
  );
}

export function bidNotes(
  incoming: Incoming,
  matches: readonly (StoredPerson | null)[],
  openAuctions: readonly string[],
): string[] {
  const notes: string[] = [];
  if (openAuctions.length > 0 && incoming.people.some(({ bid }) => bid !== null)) {
    notes.push(
      `These bids go on file. They do not enter ${formatList(openAuctions)}, where bidding is open: for that, go to the auction and choose “Import bids…”.`,
    );
  }
  const repeated = incoming.people.filter(
    ({ bid }, at) => bid !== null && matches[at]?.bidUsed && matches[at].bid === bid,
  ).length;
  if (repeated > 0) {
    const start = `The file repeats ${plural(repeated, 'bid')} that an auction has used`;
    notes.push(
      hasOnlyBids(incoming)
        ? `${start}. As it has nothing but IDs and bids, every bid in it counts as fresh, and the next auction can take it.`
        : `${start}. An unchanged amount stays used. If people have bid the same again, import a file of only IDs and bids.`,
    );
  }
  return notes;
}

/** `imported` holds the address that each person in the file ends up with, by code. */
export function sharedEmailNotes(
  imported: ReadonlyMap<string, string>,
  stored: readonly StoredPerson[],
): string[] {
  const owners = new Map<string, string[]>();
  const everyone = new Map([...stored.map(({ code, email }) => [code, email] as const), ...imported]);
  for (const [code, email] of everyone) {
    const key = email.toLowerCase();
    if (key !== '' && !owners.get(key)?.push(code)) owners.set(key, [code]);
  }
  const shared = [...owners].filter(
    ([, codes]) => codes.length > 1 && codes.some((code) => imported.has(code)),
  );
  if (shared.length === 0) return [];
  const examples = shared.slice(0, 3).map(([email, codes]) => `${formatList(codes, 5)} (${quote(email)})`);
  const more = shared.length > examples.length ? `; and ${shared.length - examples.length} more` : '';
  return [
    `Some codes have the same e-mail address: ${examples.join('; ')}${more}. Check that nobody is listed twice, since they could be paid twice.`,
  ];
}

/** An import removes nobody, so someone whom the file leaves out for opting out could still win. */
export function optOutNotes(
  leftOut: readonly LeftOut[],
  stored: readonly StoredPerson[],
  inactive: ReadonlySet<string>,
): string[] {
  const ids = new Set(
    leftOut.flatMap(({ id, status }) => (isOptOut(status) && id !== null ? [idKey(id)] : [])),
  );
  if (ids.size === 0) return [];
  const codes = stored
    .filter(({ code, email }) => !inactive.has(code) && (ids.has(idKey(code)) || ids.has(idKey(email))))
    .map(({ code }) => code);
  if (codes.length === 0) return [];
  return [
    `By this file, ${formatList(codes, 5)} withdrew or did not consent. They stay in the pool until you mark them as having stopped taking part.`,
  ];
}
