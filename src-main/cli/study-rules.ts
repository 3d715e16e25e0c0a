// The flags for a study's own rules, which `auction` and `plan` share.
import type { Command } from 'commander';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { MAX_QUOTAS, rosterColumns, type Quota } from '../../src-core/auctions/quotas/quota.ts';
import { fitQuota, parseQuota } from '../../src-core/auctions/quotas/typed-quota.ts';
import {
  MOST_STANDBY_PERCENT,
  refusedRules,
  type StudyRuleName,
  type StudyRules,
} from '../../src-core/auctions/rules.ts';
import type { MechanismName } from '../../src-core/auctions/types.ts';
import type { Person, Value } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Money } from '../../src-core/money.ts';
import { formatList } from '../../src-core/wording.ts';
import { readAmount, readCount, readNumber } from './limits.ts';
import { readFlag } from './output.ts';
import type { Roster } from './roster.ts';

export interface StudyRuleOptions {
  mechanism: MechanismName;
  step?: string;
  overhead?: string;
  seats?: string;
  atLeast?: string[];
  atMost?: string[];
  standby?: string;
}

export interface RuledRoster {
  rules: StudyRules;
  /** With the columns that the quotas need. */
  roster: Person[];
  /** Each of the quotas as it was typed. */
  typedQuotas: string[];
}

export function addStudyRuleOptions(command: Command): Command {
  const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  return command
    .option('--step <amount>', 'pay multiples of this amount (clock only)')
    .option('--overhead <amount>', 'what each person costs on top of their payment, out of the budget')
    .option('--seats <n>', 'the most people to select')
    .option('--at-least <group:n>', 'aim for so many of a group, as in sex=f:20; may be repeated', repeated)
    .option('--at-most <group:n>', 'select no more of a group, as in “age<30:10”; may be repeated', repeated)
    .option('--standby <percent>', 'also price a standby list of about this many more');
}

export function readStudyRules(options: StudyRuleOptions, loaded: Roster): RuledRoster {
  const { step, overhead, seats, standby, mechanism } = options;
  const { quotas, ...others } = readQuotas(options, loaded);
  // A value that asks for nothing is the rule left unset, so that it changes no fingerprint.
  const amount = (flag: string, text: string | undefined, idle: number): Money | null => {
    const value = text === undefined ? null : readAmount(flag, text, loaded.currency);
    return value === idle ? null : value;
  };
  const rules = {
    step: amount('--step', step, 1),
    overhead: amount('--overhead', overhead, 0),
    seats: seats === undefined ? null : readCount('--seats', seats, Infinity),
    quotas,
    standby: standby === undefined ? null : readStandby(standby) || null,
  };
  const flagsOf = (rule: StudyRuleName): string[] =>
    rule === 'quotas' ? [...new Set(quotas.map(({ bound }) => `--${bound}`))] : [`--${rule}`];
  const refused = refusedRules({ ...rules, mechanism }).flatMap(flagsOf);
  if (refused.length === 0) return { rules, ...others };
  throw new InputError(
    `${MECHANISMS[mechanism].label} (--mechanism ${mechanism}) does not take ${formatList(refused)}. The descending clock does.`,
  );
}

function readStandby(text: string): number {
  const isAllowed = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= MOST_STANDBY_PERCENT;
  return readNumber(
    '--standby',
    text.replace(/%$/, ''),
    isAllowed,
    `a whole percentage from 0 to ${MOST_STANDBY_PERCENT}`,
  );
}

function readQuotas(
  { atLeast = [], atMost = [] }: StudyRuleOptions,
  { model, pool, readColumn }: Roster,
): Omit<RuledRoster, 'rules'> & { quotas: Quota[] } {
  const typedQuotas = [...atLeast, ...atMost];
  if (typedQuotas.length > MAX_QUOTAS) throw new InputError(`Give at most ${MAX_QUOTAS} quotas.`);
  const valuesOf = new Map<string, Value[]>();
  const quotas = typedQuotas.map((text, at) => {
    const bound = at < atLeast.length ? 'at-least' : 'at-most';
    return readFlag(`--${bound}`, () => {
      const quota = parseQuota(bound, text);
      const { target: name, type, values } = readColumn(quota.column);
      valuesOf.set(name, values);
      return fitQuota(quota, { name, type: type === 'category' ? type : 'number' }, values);
    });
  });
  const others = rosterColumns(model, quotas)
    .slice(model.covariates.length)
    .map((name) => valuesOf.get(name) ?? []);
  const roster =
    others.length === 0
      ? pool
      : pool.map(({ id, values }, at) => ({ id, values: values.concat(others.map((column) => column[at])) }));
  return { quotas, roster, typedQuotas };
}
