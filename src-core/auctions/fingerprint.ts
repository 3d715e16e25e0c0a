import { byId } from '../design/model.ts';
import { sha256Hex } from '../sha256.ts';
import { changeOrEvent, type Amendment } from './amendments/amendment.ts';
import { rosterColumns } from './quotas/quota.ts';
import { canonicalRules, versionOf } from './rules.ts';
import type { Bid, Opening } from './types.ts';

// Fingerprints are printed on slips and in messages. The forms hashed here must never change.

/** SHA-256 of a value's JSON, in hex. */
export function digest(value: unknown): string {
  return sha256Hex(JSON.stringify(value));
}

/** Fixes the order of fields and people, and drops any other field that the objects carry, such as a name. */
export function canonicalOpening({ rules, model, roster, measured }: Opening): Opening {
  const columns = rosterColumns(model, rules.quotas);
  return {
    rules: canonicalRules(rules),
    model: {
      covariates: model.covariates.map(({ name, type }) => ({ name, type })),
      products: model.products,
      raw: model.raw,
    },
    roster: roster
      .map(({ id, values }) => ({
        id,
        values: values.length === columns.length ? values : columns.map((_, at) => values[at] ?? null),
      }))
      .sort(byId),
    measured: [...new Set(measured)].sort(),
  };
}

export function canonicalBids(bids: readonly Bid[]): Bid[] {
  return bids.map(({ id, amount }) => ({ id, amount })).sort(byId);
}

/** Everything that is frozen when bidding opens, as JSON. From version 2 on, that includes the version. */
export function openingText(opening: Opening): string {
  const version = versionOf(opening.rules);
  const frozen = canonicalOpening(opening);
  return JSON.stringify(version === 1 ? frozen : { version, ...frozen });
}

export function openingFingerprint(opening: Opening): string {
  return sha256Hex(openingText(opening));
}

export function reasonDigest({ salt, reason }: Pick<Amendment, 'salt' | 'reason'>): string {
  return digest([salt, reason]);
}

/** All of an amendment that is hashed. Its reason is there by its digest alone. */
export function canonicalAmendment(amendment: Amendment): object {
  return { ...changeOrEvent.parse(amendment), at: amendment.at, reasonDigest: amendment.reasonDigest };
}

/** Covers the opening, every bid and every amendment, and so decides the result. */
export function closingFingerprint(
  opening: string,
  bids: readonly Bid[],
  amendments: readonly Amendment[] = [],
): string {
  return digest({
    opening,
    bids: canonicalBids(bids),
    ...(amendments.length > 0 && { amendments: amendments.map(canonicalAmendment) }),
  });
}
