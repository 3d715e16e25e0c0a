import { MAX_MODEL_COLUMNS } from '../../limits.ts';
import { foldText, textOf, type IsMissing } from '../cells.ts';
import { wordsOf } from '../columns/headings.ts';
import type { Cell } from '../types.ts';

const YES = new Set('yes y true t 1 ja j wahr oui vrai sí si sim checked'.split(' '));
const NO = new Set('no n false f 0 nein nee falsch non faux não unchecked'.split(' '));
const UNSURE = new Set(
  ['maybe', 'unsure', 'not sure', 'unknown', 'don’t know', "don't know", 'prefer not to say'].map(foldText),
);

function plainKey(text: string): string {
  return foldText(text).replace(/^(-?\d+)[.,]0$/, '$1');
}

/** True or false for a spelling of yes or no, and null for anything else. */
export function yesOrNo(text: string): boolean | null {
  const key = plainKey(text);
  return YES.has(key) || (NO.has(key) ? false : null);
}

/** Gives a function that is equal for all spellings of one level, among these. */
export function levelKeys(spellings: readonly string[]): (text: string) => string {
  const keys = new Set(spellings.map(plainKey));
  // A lone "f" is more likely female than false, and "N" or "NO" among other words may be north or Norway.
  const isYesNo =
    [...keys].every((key) => YES.has(key) || NO.has(key) || UNSURE.has(key)) &&
    (keys.has('t') || !keys.has('f'));
  if (!isYesNo) return plainKey;
  return (text) => {
    const answer = yesOrNo(text);
    return answer === null ? plainKey(text) : answer ? 'yes' : 'no';
  };
}

/** Each level takes its commonest spelling, whatever the order of the rows. */
export function readLevels(
  cells: readonly Cell[],
  isMissing: IsMissing,
): { values: (string | null)[]; merged: string[][] } {
  const texts = cells.map(textOf);
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  // Beside a plus, a minus is a result and not a blank.
  const spellings = [...counts]
    .filter(([text]) => !isMissing(text) || (text === '-' && counts.has('+')))
    .sort(
      ([a, countA], [b, countB]) =>
        countB - countA || Number(isShouted(a)) - Number(isShouted(b)) || (a < b ? -1 : 1),
    )
    .map(([text]) => text);

  const keyOf = levelKeys(spellings);
  const groups = new Map<string, string[]>();
  for (const spelling of spellings) {
    if (!groups.get(keyOf(spelling))?.push(spelling)) groups.set(keyOf(spelling), [spelling]);
  }
  const levels = new Map<string, string>();
  for (const group of groups.values()) {
    const calmer =
      isShouted(group[0]) &&
      group.find((text) => /^\p{Lu}\p{Ll}/u.test(text) && foldText(text) === foldText(group[0]));
    for (const spelling of group) levels.set(spelling, (calmer || group[0]).replace(/\s+/g, ' '));
  }
  return {
    values: texts.map((text) => levels.get(text) ?? null),
    merged: [...groups.values()].filter((group) => group.length > 1),
  };
}

function isShouted(text: string): boolean {
  return text === text.toUpperCase();
}

/** A level that one person has, and a commoner one that it may be a slip for: "Geneve" and "Genève", "F" and "female". */
export function findSlip(values: readonly (string | null)[]): [rare: string, common: string] | null {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  if (counts.size > MAX_MODEL_COLUMNS) return null;
  const levels = [...counts].map(([level, count]) => ({ level, count, words: wordsOf(level) }));
  const named = levels.filter(({ words }) => /\p{L}/u.test(words) && !/\d$/.test(words));
  for (const rare of named.filter(({ count }) => count === 1)) {
    const common = named.find(
      ({ count, words }) =>
        count > 1 &&
        (words.startsWith(rare.words) || (` ${rare.words}`.includes(` ${words}`) && words.length > 2)),
    );
    if (common) return [rare.level, common.level];
  }
  return null;
}
