// What arms may be called, and how a column of them is recognised.
import type { Value } from '../design/model.ts';
import { InputError } from '../errors.ts';
import { headingKey, quote } from '../tables/cells.ts';
import { wordsOf } from '../tables/columns/headings.ts';
import { formatCount } from '../wording.ts';

export const MOST_ARMS = 20;
const LONGEST_ARM_NAME = 60;

const ARM_HEADING =
  /^((study|trial|treatment|experimental|exp|assigned|allocated|randomi[sz]ed|randomi[sz]ation|intervention) ?(arm|group|condition|treatment|allocation|assignment)|arms?|treatment|treat(ed)?|trt|tx|cond(ition)?|intervention|allocation|randomi[sz]ation|(versuchs)?bedingung|versuchsgruppe|studienarm|behandlung|traitement|tratamiento)( (id|name|code|label|no|number))?$/;
const CONTROL =
  /^(control|ctrl|cont|placebo|sham|wait(ing)? ?list|usual care|tau|untreated|kontroll(e|gruppe)|temoin)( (group|arm|condition))?$/;
/** These name the control among arms, but say nothing of a column that is not known to hold arms. */
const NOTHING = /^(0|no|none|false|baseline|standard)$/;

/** By its heading, or by a level such as “placebo”. */
export function looksLikeArms(heading: string, values: Iterable<Value>): boolean {
  const levels = new Set<Value>();
  for (const value of values) if (value !== null && levels.add(value).size > MOST_ARMS) return false;
  return (
    ARM_HEADING.test(wordsOf(heading)) || [...levels].some((level) => CONTROL.test(wordsOf(String(level))))
  );
}

export function guessControl(names: readonly string[]): string {
  const matching = (pattern: RegExp): string | undefined => names.find((name) => pattern.test(wordsOf(name)));
  return matching(CONTROL) ?? matching(NOTHING) ?? names[0];
}

export function checkArmNames(names: readonly string[]): void {
  if (names.length < 2) throw new InputError('A study with arms needs at least two of them.');
  if (names.length > MOST_ARMS)
    throw new InputError(`That makes ${formatCount(names.length)} arms, and the limit is ${MOST_ARMS}.`);
  const keys = names.map(headingKey);
  names.forEach((name, at) => {
    const refuse = (message: string): InputError => new InputError(message, { field: `names.${at}` });
    if (keys[at] === '') throw refuse(`Arm ${at + 1} has no name.`);
    if (name.length > LONGEST_ARM_NAME)
      throw refuse(
        `${quote(name)} is too long for an arm’s name, which has at most ${LONGEST_ARM_NAME} characters.`,
      );
    if (keys.indexOf(keys[at]) < at) throw refuse(`Two arms are called ${quote(name)}.`);
  });
}
