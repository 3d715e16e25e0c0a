// Headers of two rows: a heading that spans several columns, and a heading for each of them under it.
import { headingKey, isBlank, textOf } from '../cells.ts';
import { isKeyHeading } from '../columns/headings.ts';
import type { Cell } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';
import { recogniseSource } from './sources.ts';

/** What SurveyMonkey writes under a question that has no parts. */
const PLACEHOLDER = /^(open-ended )?response$/i;

/** `numbers` are those of the upper row and the filled rows after it. */
export function hasSubheadings(rows: readonly Cell[][], numbers: readonly number[]): boolean {
  const [upper = [], lower, ...body] = numbers.map((row) => rows[row - 1]);
  if (!lower) return false;
  if (recogniseSource(upper) === 'SurveyMonkey') return isBlank(lower[0]);
  const isKeyAlone = upper.some((cell, at) => isBlank(lower[at]) && isKeyHeading(textOf(cell)));
  if (!isKeyAlone || body.length === 0 || upper.some(isNumberCell) || lower.some(isNumberCell)) return false;
  if (lower.some((cell) => /^open-ended response$/i.test(textOf(cell)))) return true;
  // A first person with no ID would share values with the people below.
  const isHeading = (at: number): boolean =>
    !isBlank(lower[at]) &&
    body.some((row) => !isBlank(row[at])) &&
    body.every((row) => textOf(row[at]) !== textOf(lower[at]));
  return lower.some((_, at) => at > 0 && isBlank(upper[at]) && isHeading(at) && isHeading(at - 1));
}

/** A column is called by its own heading, with its group's in front only where that is needed to tell it apart. */
export function joinSubheadings(
  upper: readonly Cell[],
  lower: readonly Cell[],
): { texts: string[]; labels: string[] } {
  let group = '';
  const columns = Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above, own] = [textOf(upper[at]), textOf(lower[at])];
    if (above !== '' || own === '') group = above;
    const spans = above === '' || (isBlank(upper[at + 1]) && !isBlank(lower[at + 1]));
    if (own === '' || PLACEHOLDER.test(own)) return { short: group, full: group };
    // Under a heading of one column stands its unit or its description.
    return { short: spans ? own : group, full: group === '' ? own : `${group} - ${own}` };
  });
  const keys = columns.map(({ short }) => headingKey(short));
  const isClear = (at: number): boolean =>
    keys.indexOf(keys[at]) === keys.lastIndexOf(keys[at]) && !isNumberCell(columns[at].short);
  return {
    texts: columns.map(({ short, full }, at) => (isClear(at) ? short : full)),
    labels: columns.map(({ short, full }) => (full === short ? '' : full)),
  };
}
