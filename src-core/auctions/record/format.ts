import * as z from 'zod';
// Reaching it through `z.core` would bundle all of zod, with every translation.
import { toDotPath } from 'zod/v4/core';
import { InputError } from '../../errors.ts';
import { amount } from '../../schemas.ts';
import { changeOrEvent, stamp } from '../amendments/amendment.ts';
import { LATEST_VERSION, rulesSchema } from '../rules.ts';

export const RECORD_FORMAT = 'cohortbid-record';

/** The first format that holds amendments. A new rule takes a later version. */
export const AMENDED_FORMAT = 3;
const LATEST_FORMAT = Math.max(LATEST_VERSION, AMENDED_FORMAT);

const id = z.string();
const hex = z.string().regex(/^[0-9a-f]{64}$/, 'expected 64 hexadecimal digits');
const checkList = z.array(z.tuple([z.string(), z.string()]));

const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  formatVersion: z.int().positive(),
  /** With amendments, the version that the record would have had without them. */
  rulesVersion: z.int().positive().optional(),
  openingFingerprint: hex,
  closingFingerprint: hex,
  rules: rulesSchema(LATEST_VERSION),
  model: z.object({
    covariates: z.array(z.object({ name: z.string(), type: z.enum(['number', 'category']) })),
    products: z.array(z.tuple([z.string(), z.string()])),
    raw: z.boolean(),
  }),
  branch: z.enum(['single', 'greedy']).nullable(),
  totalPayment: amount,
  winners: z.array(z.object({ id, bid: amount, payment: amount })),
  /** From version 2 on, in calling order. */
  standby: z.array(z.object({ id, payment: amount })).optional(),
  amendments: z.array(z.intersection(changeOrEvent, stamp)).optional(),
  bids: z.array(z.object({ id, amount })),
  roster: z.array(z.object({ id, values: z.array(z.union([z.number(), z.string(), z.null()])) })),
  measured: z.array(id),
  checks: z.object({
    rules: checkList,
    model: checkList,
    roster: checkList,
    columns: checkList,
    measured: checkList,
    bids: checkList,
    amendments: checkList.optional(),
  }),
});

export type AuctionRecord = z.infer<typeof recordSchema>;

/** `strayRules` are in the file but not in its format, so nothing has applied them. */
export function parseRecord(text: string): AuctionRecord & { strayRules: string[] } {
  const json = parseJson(text.replace(/^\uFEFF/, ''));
  const header = z
    .object({
      format: z.literal(RECORD_FORMAT),
      formatVersion: z.number(),
      rulesVersion: z.number().optional(),
    })
    .safeParse(json);
  if (!header.success) throw new InputError('This file is not a CohortBid auction record.');
  if (header.data.formatVersion > LATEST_FORMAT) {
    throw new InputError(
      `This record has format version ${header.data.formatVersion}, and this release reads up to version ${LATEST_FORMAT}. Update CohortBid to check it.`,
    );
  }
  const parsed = recordSchema
    .extend({ rules: rulesSchema(header.data.rulesVersion ?? header.data.formatVersion) })
    .safeParse(json);
  if (parsed.success) {
    const written = Object.keys((json as AuctionRecord).rules);
    return { ...parsed.data, strayRules: written.filter((name) => !Object.hasOwn(parsed.data.rules, name)) };
  }
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`This record is damaged at ${toDotPath(path)} (${message}).`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('This file is not a CohortBid auction record: it is not complete JSON.');
  }
}
