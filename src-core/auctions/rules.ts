// An auction's rules, defined once. Their type, the draft, its columns, the record and the fingerprint follow.
import { z } from 'zod';
import { InputError } from '../errors.ts';
import { formatMoney, isMoney } from '../money.ts';
import { amount } from '../schemas.ts';
import { DEFAULT_MECHANISM, MECHANISM_NAMES } from './mechanisms.ts';

interface Rule<Schema extends z.ZodType> {
  schema: Schema;
  /** What a new draft has, and what an auction from before this rule is taken to have had. */
  unset: z.output<Schema> | null;
  /** The first version of the fingerprint, and of the record format, that covers it. */
  since: number;
}

function rule<Schema extends z.ZodType>(
  schema: Schema,
  unset: z.output<Schema> | null,
  since: number = 1,
): Rule<Schema> {
  return { schema, unset, since };
}

/** Fingerprints hash them in this order, so add a rule at the end, under a new version. */
const RULES = {
  mechanism: rule(z.enum(MECHANISM_NAMES), DEFAULT_MECHANISM),
  constant: rule(z.enum(['draft', 'published']), 'draft'),
  currency: rule(z.string().regex(/^[A-Z]{3}$/, 'must be a currency code'), null),
  budget: rule(amount, null),
  floor: rule(amount.nullable(), null),
  cap: rule(amount.nullable(), null),
  ridge: rule(z.union([z.number(), z.literal('unit')]), null),
  seed: rule(z.string(), null),
};

type RuleName = keyof typeof RULES;
export type Rules = { [Name in RuleName]: z.output<(typeof RULES)[Name]['schema']> };

const RULE_NAMES = Object.keys(RULES) as RuleName[];
const namesIn = (version: number): RuleName[] => RULE_NAMES.filter((name) => RULES[name].since <= version);
const byRule = <Name extends RuleName>(names: Name[], valueOf: (name: Name) => unknown): object =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)]));

export const LATEST_VERSION = Math.max(...RULE_NAMES.map((name) => RULES[name].since));

/** The earliest version that can state these rules, so that a new rule changes no older fingerprint. */
export function versionOf(rules: Rules): number {
  const isSet = (name: RuleName): boolean =>
    JSON.stringify(rules[name] ?? RULES[name].unset) !== JSON.stringify(RULES[name].unset);
  return Math.max(1, ...RULE_NAMES.filter(isSet).map((name) => RULES[name].since));
}

/** The rules of their own version, in a fixed order, without anything else that the object carries. */
export function canonicalRules(rules: Rules): Rules {
  return byRule(namesIn(versionOf(rules)), (name) => rules[name]) as Rules;
}

/** Checks the rules in a record of this version. */
export function rulesSchema(version: number): z.ZodType<Rules> {
  const shape = byRule(namesIn(version), (name) => RULES[name].schema) as z.ZodRawShape;
  return z.object(shape) as unknown as z.ZodType<Rules>;
}

/** What the manager sets. The currency is the project's, and the seed is drawn when bidding opens. */
export const draftRules = z
  .object(
    byRule(RULE_NAMES, (name) => RULES[name].schema) as { [N in RuleName]: (typeof RULES)[N]['schema'] },
  )
  .omit({ currency: true, seed: true })
  .extend({
    budget: amount.nullable(),
    /** Null takes the mechanism's own default. */
    ridge: z.number().positive('must be above zero').nullable(),
  });
export type DraftRules = z.infer<typeof draftRules>;

export const DRAFT_RULE_NAMES = Object.keys(draftRules.shape) as (keyof DraftRules)[];

/** The rules among an object's fields, each unset where it has none. */
export function draftRulesOf(source: Partial<DraftRules>): DraftRules {
  return byRule(DRAFT_RULE_NAMES, (name) => source[name] ?? RULES[name].unset) as DraftRules;
}

export function checkRules({ budget, floor, cap, ridge, currency }: Rules): void {
  for (const [field, amount] of Object.entries({ budget, floor, cap })) {
    if (!isMoney(amount) && (amount !== null || field === 'budget'))
      refuse(field, `The ${field} is not a valid amount.`);
  }
  if (budget === 0) refuse('budget', 'The budget must be more than zero.');
  if (cap === 0) refuse('cap', 'The cap must be more than zero. Leave it out for no cap.');
  for (const [name, limit] of Object.entries({ cap, budget })) {
    if (floor === null || limit === null || floor <= limit) continue;
    refuse(
      'floor',
      `The floor (${formatMoney(floor, currency)}) is above the ${name} (${formatMoney(limit, currency)}), so nobody could win.`,
    );
  }
  if (ridge !== 'unit' && !(Number.isFinite(ridge) && ridge > 0)) {
    refuse('ridge', 'An auction’s ridge must be a number above zero, or “unit”.');
  }
}

function refuse(field: string, message: string): never {
  throw new InputError(message, { field });
}
