import { InputError } from '../errors.ts';
import { formatMoney, isMoney, money } from '../money.ts';
import { formatList } from '../wording.ts';
import { highestPayment } from './market.ts';
import { MECHANISMS } from './mechanisms.ts';
import { RULE_LABELS } from './results/rule-sentences.ts';
import { refusedRules, STUDY_RULE_NAMES, studyRules, studyRulesOf, type Rules } from './rules.ts';

/** Refuses rules under which no auction could be run. */
export function checkRules(rules: Omit<Rules, 'seed'>): void {
  const { budget, floor, cap, ridge, currency } = rules;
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
  checkStudyRules(rules);
}

function checkStudyRules(rules: Omit<Rules, 'seed'>): void {
  const { budget, floor, currency, mechanism } = rules;
  const study = studyRulesOf(rules);
  for (const name of STUDY_RULE_NAMES) {
    const fault = studyRules.shape[name].safeParse(study[name]).error?.issues[0];
    if (fault) refuse(name, `The rule “${name}” is not valid: ${fault.message}.`);
  }
  const refused = refusedRules(rules);
  if (refused.length > 0) {
    const names = formatList(refused.map((name) => `“${RULE_LABELS[name]}”`));
    refuse(refused[0], `${MECHANISMS[mechanism].label} cannot take ${names}. The descending clock can.`);
  }

  const { step, overhead } = study;
  const show = (amount: number): string => formatMoney(money(amount), currency);
  if (step === 0) refuse('step', 'The step must be more than zero.');
  if (overhead !== null && overhead + Math.max(floor ?? 0, 1) > budget) {
    refuse(
      'overhead',
      `After one person’s overhead (${show(overhead)}), the budget (${show(budget)}) could not pay ${floor ? `the floor (${show(floor)})` : 'them'}.`,
    );
  }
  if (step !== null && highestPayment(rules) < Math.max(floor ?? 0, 1)) {
    const most = show(highestPayment({ ...rules, step: null }));
    refuse(
      'step',
      floor
        ? `No multiple of the step (${show(step)}) lies between the floor (${show(floor)}) and the highest payment (${most}).`
        : `The step (${show(step)}) is above the highest payment (${most}), so nobody could be paid.`,
    );
  }
}

function refuse(field: string, message: string): never {
  throw new InputError(message, { field });
}
