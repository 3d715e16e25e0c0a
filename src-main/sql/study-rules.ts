// A study's rules are kept in one JSON column, so that a new rule needs no SQL.
import { rulesInUse, studyRulesOf, type StudyRules } from '../../src-core/auctions/rules.ts';
import type { Stored } from './stored.ts';

export type WithRulesColumn<Record> = Stored<Omit<Record, keyof StudyRules>> & { studyRules: string };

export function packRules(rules: StudyRules): string {
  return JSON.stringify(Object.fromEntries(rulesInUse(rules).map((name) => [name, rules[name]])));
}

export function unpackRules<Row extends { studyRules: string }>({
  studyRules,
  ...row
}: Row): Omit<Row, 'studyRules'> & StudyRules {
  return { ...row, ...studyRulesOf(JSON.parse(studyRules) as Partial<StudyRules>) };
}
