// A study's rules read back in words, for the draft, the terminal and every document.
import { formatMoney, type Money } from '../../money.ts';
import { people } from '../../wording.ts';
import { groupClause, type Quota } from '../quotas/quota.ts';
import { studyRulesOf, type StudyRuleName, type StudyRules } from '../rules.ts';

export const RULE_LABELS: Record<StudyRuleName, string> = {
  step: 'Round amounts',
  overhead: 'Cost for each person',
  seats: 'Head count',
  quotas: 'Quota',
  standby: 'Standby list',
};

export interface RuleSentence {
  rule: StudyRuleName;
  /** Which of the quotas it is; 0 for any other rule. */
  index: number;
  text: string;
}

export function quotaPhrase(quota: Quota): string {
  if (quota.bound === 'at-most' && quota.count === 0) return `nobody ${groupClause(quota)}`;
  return `${quota.bound === 'at-least' ? 'at least' : 'at most'} ${people(quota.count)} ${groupClause(quota)}`;
}

export function floorSentence(floor: Money, currency: string): string {
  return `Pay everyone at least ${formatMoney(floor, currency)}.`;
}

export function ruleSentences(rules: Partial<StudyRules>, currency: string): RuleSentence[] {
  const { step, overhead, seats, quotas, standby } = studyRulesOf(rules);
  const texts: Record<StudyRuleName, string[]> = {
    step: step ? [`Pay in steps of ${formatMoney(step, currency)}.`] : [],
    overhead: overhead
      ? [`Each person also costs ${formatMoney(overhead, currency)}, out of the budget.`]
      : [],
    seats: seats ? [`Select at most ${people(seats)}.`] : [],
    quotas: quotas.map(
      (quota) => `${quota.bound === 'at-least' ? 'Aim for' : 'Select'} ${quotaPhrase(quota)}.`,
    ),
    standby: standby ? [`Keep a standby list of about ${standby}% more people.`] : [],
  };
  return (Object.keys(texts) as StudyRuleName[]).flatMap((rule) =>
    texts[rule].map((text, index) => ({ rule, index, text })),
  );
}
