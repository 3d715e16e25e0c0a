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

export const TICK = /^[x×✓✔✅☑☒√]\uFE0F?$/iu;

/** True or false for an answer to a consent question, which is often a sentence, and null for anything else. */
export function agreementOf(text: string): boolean | null {
  const plain = TICK.test(text) || yesOrNo(text);
  if (plain !== null) return plain;
  const words = wordsOf(text);
  // A yes may go on to say that one does not have to answer every question.
  if (
    /^(yes|ja|oui|si)\b|^i (have read|(hereby )?(agree|consent|accept))\b(?!.*\bnot (agree|consent|wish|want))/.test(
      words,
    )
  )
    return true;
  if (
    /\b(no|not|don t|nein|nicht|non|disagree|declined?|refused?|withdrawn?|revoked|rejected|opt(ed)? out|nope)\b/.test(
      words,
    )
  )
    return false;
  return /\b(agreed?|consent(ed)?|accept(ed)?|given|signed|einverstanden|stimme)\b/.test(words) || null;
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
