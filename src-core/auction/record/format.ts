import * as z from 'zod';
import { InputError } from '../../errors.ts';
import { isMoney, type Money } from '../../money.ts';
import { MECHANISM_NAMES } from '../mechanisms.ts';

export const RECORD_FORMAT = 'cohortbid-record';
export const RECORD_VERSION = 1;

const amount = z.custom<Money>(isMoney, 'expected a whole, non-negative number of minor units');
const id = z.string();
const hex = z.string().regex(/^[0-9a-f]{64}$/, 'expected 64 hexadecimal digits');
const checkList = z.array(z.tuple([z.string(), z.string()]));

const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  formatVersion: z.literal(RECORD_VERSION),
  openingFingerprint: hex,
  closingFingerprint: hex,
  rules: z.object({
    mechanism: z.enum(MECHANISM_NAMES),
    constant: z.enum(['draft', 'published']),
    currency: z.string().regex(/^[A-Z]{3}$/, 'expected a currency code'),
    budget: amount,
    floor: amount.nullable(),
    cap: amount.nullable(),
    ridge: z.union([z.number(), z.literal('unit')]),
    seed: z.string(),
  }),
  model: z.object({
    covariates: z.array(z.object({ name: z.string(), type: z.enum(['number', 'category']) })),
    products: z.array(z.tuple([z.string(), z.string()])),
    raw: z.boolean(),
  }),
  branch: z.enum(['single', 'greedy']).nullable(),
  totalPayment: amount,
  winners: z.array(z.object({ id, bid: amount, payment: amount })),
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
  }),
});

export type AuctionRecord = z.infer<typeof recordSchema>;

export function parseRecord(text: string): AuctionRecord {
  const json = parseJson(text.replace(/^\uFEFF/, ''));
  const header = z.object({ format: z.literal(RECORD_FORMAT), formatVersion: z.number() }).safeParse(json);
  if (!header.success) throw new InputError('This file is not a CohortBid auction record.');
  if (header.data.formatVersion > RECORD_VERSION) {
    throw new InputError(
      `This record has format version ${header.data.formatVersion}, and this release reads up to version ${RECORD_VERSION}. Update CohortBid to check it.`,
    );
  }
  const parsed = recordSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`This record is damaged at ${z.core.toDotPath(path)} (${message}).`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('This file is not a CohortBid auction record: it is not complete JSON.');
  }
}
