// An auction's rules, defined once. Their type, the draft, its columns, the record and the fingerprint follow.
import * as z from 'zod';
import { currencyDecimals, money, type Money } from '../money.ts';
import { amount } from '../schemas.ts';
import { DEFAULT_MECHANISM, MECHANISM_NAMES, MECHANISMS } from './mechanisms.ts';
import { MAX_QUOTAS, quota } from './quotas/quota.ts';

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

const FIRST_RULES = {
  mechanism: rule(z.enum(MECHANISM_NAMES), DEFAULT_MECHANISM),
  constant: rule(z.enum(['draft', 'published']), 'draft'),
  currency: rule(z.string().regex(/^[A-Z]{3}$/, 'must be a currency code'), null),
  budget: rule(amount, null),
  floor: rule(amount.nullable(), null),
  cap: rule(amount.nullable(), null),
  ridge: rule(z.union([z.number(), z.literal('unit')]), null),
  seed: rule(z.string(), null),
};

export const MOST_STANDBY_PERCENT = 100;

/** A study's limits besides money. Fingerprints hash rules in order, so add one at the end, under a new version. */
const STUDY_RULES = {
  step: rule(amount.nullable(), null, 2),
  overhead: rule(amount.nullable(), null, 2),
  seats: rule(z.int().positive('must be above zero').nullable(), null, 2),
  quotas: rule(z.array(quota).max(MAX_QUOTAS, `must be at most ${MAX_QUOTAS}`), [], 2),
  /** How many more people to price, in percent. */
  standby: rule(z.int().min(1).max(MOST_STANDBY_PERCENT).nullable(), null, 2),
};

const RULES = { ...FIRST_RULES, ...STUDY_RULES };

type RuleName = keyof typeof RULES;
type ValuesOf<Names extends RuleName> = { [Name in Names]: z.output<(typeof RULES)[Name]['schema']> };

export type StudyRuleName = keyof typeof STUDY_RULES;
export type StudyRules = ValuesOf<StudyRuleName>;
/** An opening or a record from before a rule existed does not have it. */
export type Rules = ValuesOf<keyof typeof FIRST_RULES> & Partial<StudyRules>;

export const STUDY_RULE_NAMES = Object.keys(STUDY_RULES) as StudyRuleName[];
const RULE_NAMES = Object.keys(RULES) as RuleName[];
const namesIn = (version: number): RuleName[] => RULE_NAMES.filter((name) => RULES[name].since <= version);
const byRule = <Name extends RuleName>(names: Name[], valueOf: (name: Name) => unknown): object =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)]));

export const LATEST_VERSION = Math.max(...RULE_NAMES.map((name) => RULES[name].since));

/** The study's rules among an object's fields, each unset where it has none. */
export function studyRulesOf(source: Partial<StudyRules>): StudyRules {
  return byRule(STUDY_RULE_NAMES, (name) => source[name] ?? RULES[name].unset) as StudyRules;
}

export function rulesInUse(source: Partial<StudyRules>): StudyRuleName[] {
  const rules = studyRulesOf(source);
  return STUDY_RULE_NAMES.filter((name) => JSON.stringify(rules[name]) !== JSON.stringify(RULES[name].unset));
}

/** Those in use that the mechanism cannot take. */
export function refusedRules(rules: Partial<StudyRules> & Pick<Rules, 'mechanism'>): StudyRuleName[] {
  return rulesInUse(rules).filter((name) => !MECHANISMS[rules.mechanism].takes(name));
}

/** The study's rules as far as the mechanism takes them. */
export function rulesTakenBy(mechanism: Rules['mechanism'], source: Partial<StudyRules>): StudyRules {
  const taken = STUDY_RULE_NAMES.filter(MECHANISMS[mechanism].takes);
  return studyRulesOf(byRule(taken, (name) => source[name]));
}

/** What a new draft starts with: amounts that a cash box can pay, and enough standbys for usual drop-out. */
export function suggestedRules(currency: string): { step: Money; standby: number } {
  return { step: money(currencyDecimals(currency) === 3 ? 100 : 50), standby: 20 };
}

/** The earliest version that can state these rules, so that a new rule changes no older fingerprint. */
export function versionOf(rules: Rules): number {
  return Math.max(MECHANISMS[rules.mechanism].since, ...rulesInUse(rules).map((name) => RULES[name].since));
}

/** The rules of their own version, in a fixed order, without anything else that the object carries. */
export function canonicalRules(rules: Rules): Rules {
  const study = studyRulesOf(rules);
  const all = { ...rules, ...study, quotas: study.quotas.map((one) => quota.parse(one)) };
  return byRule(namesIn(versionOf(rules)), (name) => all[name]) as Rules;
}

/** Checks the rules in a record of this version. */
export function rulesSchema(version: number): z.ZodType<Rules> {
  return schemaOf(namesIn(version));
}

function schemaOf<Name extends RuleName>(
  names: Name[],
): z.ZodObject<{ [N in Name]: (typeof RULES)[N]['schema'] }> {
  return z.object(
    byRule(names, (name) => RULES[name].schema) as { [N in Name]: (typeof RULES)[N]['schema'] },
  );
}

export const studyRules = schemaOf(STUDY_RULE_NAMES);

/** What the manager sets. The currency is the project's, and the seed is drawn when bidding opens. */
export const draftRules = schemaOf(RULE_NAMES)
  .omit({ currency: true, seed: true })
  .extend({
    budget: amount.nullable(),
    /** Null takes the mechanism's own default. */
    ridge: z.number().positive('must be above zero').nullable(),
  });
export type DraftRules = z.infer<typeof draftRules>;

const DRAFT_RULE_NAMES = Object.keys(draftRules.shape) as (keyof DraftRules)[];

/** The rules among an object's fields, each unset where it has none. */
export function draftRulesOf(source: Partial<DraftRules>): DraftRules {
  return byRule(DRAFT_RULE_NAMES, (name) => source[name] ?? RULES[name].unset) as DraftRules;
}
