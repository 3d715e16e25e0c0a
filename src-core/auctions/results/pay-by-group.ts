// What each group of people is paid on average. Pay follows rarity, so it can follow ethnicity or sex.
import type { Model, Person, Value } from '../../design/model.ts';
import { MAX_MODEL_COLUMNS } from '../../limits.ts';
import { formatCount, formatPercent, naturalOrder } from '../../wording.ts';
import { isMember, rosterColumns, TEST_WORDS, type Group } from '../quotas/quota.ts';

/** A column that sorts people into groups: a category, a number with two values, or one with a quota. */
export interface Grouping {
  column: string;
  labels: string[];
  /** Each person's place in `labels`, or -1 where their value is missing. */
  groupOf: Int32Array;
}

export interface GroupPay {
  label: string;
  /** How many were selected, and what they were awarded in all. In a forecast, both are means over its runs. */
  people: number;
  total: number;
}

export interface ColumnPay {
  column: string;
  groups: GroupPay[];
}

export interface PayGap {
  column: string;
  highest: GroupPay;
  lowest: GroupPay;
}

/** One group's mean is this many times another's. */
const WIDE_GAP = 1.25;
/** One person's pay says nothing of a group. */
const FEWEST_COMPARED = 2;

export function groupingsOf(
  people: readonly Person[],
  model: Model,
  quotas: readonly Group[] = [],
): Grouping[] {
  return rosterColumns(model, quotas).flatMap((column, at) => {
    const labelOf = labeller(
      people,
      at,
      quotas.filter((quota) => quota.column === column),
    );
    if (!labelOf) return [];
    const named = people.map(({ values }) => ((values[at] ?? null) === null ? null : labelOf(values[at])));
    const labels = [...new Set(named)].filter((label) => label !== null).sort(naturalOrder);
    if (labels.length < 2) return [];
    const places = new Map<string | null, number>(labels.map((label, place) => [label, place]));
    return [{ column, labels, groupOf: Int32Array.from(named, (label) => places.get(label) ?? -1) }];
  });
}

/** A column with few values is grouped by them, and any other only by the quotas on it. */
function labeller(
  people: readonly Person[],
  at: number,
  quotas: readonly Group[],
): ((value: Value) => string) | null {
  const levels = new Set<Value>();
  const hasMany = people.some(({ values }) => {
    const value = values[at] ?? null;
    return value !== null && levels.add(value).size > (typeof value === 'number' ? 2 : MAX_MODEL_COLUMNS + 1);
  });
  if (!hasMany) return String;
  if (quotas.length === 0) return null;
  const phrases = quotas.map(({ test, value }) => `${TEST_WORDS[test]} ${value}`.replace(/^is /, ''));
  return (value) =>
    [...new Set(phrases.filter((_, quota) => isMember(quotas[quota], value)))].join(' and ') || 'other';
}

/** `payments[k]` goes to `winners[k]`, who is numbered as in the groupings. */
export function payByGroup(
  groupings: readonly Grouping[],
  winners: readonly number[],
  payments: readonly number[],
): ColumnPay[] {
  return groupings.map(({ column, labels, groupOf }) => {
    const groups = labels.map((label) => ({ label, people: 0, total: 0 }));
    winners.forEach((winner, at) => {
      if (groupOf[winner] < 0) return;
      groups[groupOf[winner]].people++;
      groups[groupOf[winner]].total += payments[at];
    });
    return { column, groups };
  });
}

export function meanPay({ people, total }: GroupPay): number {
  return Math.round(total / people);
}

/** The columns in which one group is paid much more than another, the widest gap first. */
function wideGaps(pay: readonly ColumnPay[]): PayGap[] {
  const ratio = ({ highest, lowest }: PayGap): number => meanPay(highest) / meanPay(lowest);
  return pay
    .flatMap(({ column, groups }) => {
      const ranked = groups
        .filter(({ people }) => Math.round(people) >= FEWEST_COMPARED)
        .sort((a, b) => meanPay(a) - meanPay(b));
      return ranked.length < 2 ? [] : [{ column, lowest: ranked[0], highest: ranked[ranked.length - 1] }];
    })
    .filter((gap) => ratio(gap) >= WIDE_GAP)
    .sort((a, b) => ratio(b) - ratio(a) || 0);
}

/** A sentence for each wide gap. */
export function gapSentences(
  pay: readonly ColumnPay[],
  show: (amount: number) => string,
  tense: 'would' | 'did',
): string[] {
  return wideGaps(pay).map(({ column, highest, lowest }) => {
    const [high, low] = [meanPay(highest), meanPay(lowest)];
    const more = low > 0 ? `, ${formatPercent(high / low - 1)} more than the` : ', against';
    const [follows, average] =
      tense === 'would' ? ['would follow', 'would average'] : ['follows', 'averages'];
    return `Pay ${follows} ${column}: the group “${highest.label}” ${average} ${show(high)}${more} ${show(low)} of the group “${lowest.label}”.`;
  });
}

export const NO_WIDE_GAP = `No group of ${FEWEST_COMPARED} or more people averages ${formatPercent(WIDE_GAP - 1)} more than another.`;

export interface PayRow {
  column: string;
  level: string;
  people: number;
  /** It is the better paid side of a wide gap. */
  isInGap: boolean;
  cells: [people: string, pay: string];
}

export const PAY_COLUMNS = ['People', 'Average pay'];

/** A row for each group of which anyone is selected, for screens and documents alike. */
export function payRows(pay: readonly ColumnPay[], show: (amount: number) => string): PayRow[] {
  const inGap = new Set(wideGaps(pay).map(({ highest }) => highest));
  return pay.flatMap(({ column, groups }) =>
    groups
      .filter(({ people }) => people > 0)
      .map((group) => ({
        column,
        level: group.label,
        people: group.people,
        isInGap: inGap.has(group),
        cells: [group.people < 0.5 ? 'Under 1' : formatCount(group.people), show(meanPay(group))],
      })),
  );
}
