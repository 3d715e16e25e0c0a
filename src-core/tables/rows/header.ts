// Finds the row of headings, and names the columns.
import { columnLetters, headingKey, textOf } from '../cells.ts';
import { isKeyHeading } from '../columns/headings.ts';
import type { Cell, Heading } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';
import { qualtricsHeaderRows } from './sources.ts';
import { hasSubheadings } from './subheadings.ts';

/** Titles and export details are narrower than the table, and data has numbers where a header has words. */
export function guessHeaderRow(
  rows: readonly Cell[][],
  top: readonly number[],
  expected: readonly string[],
): number {
  if (top.length === 0) return 0;
  if (qualtricsHeaderRows(top.slice(0, 3).map((row) => rows[row - 1])) > 0) return top[0];
  const upper = top.slice(0, 10).find((_, at) => hasSubheadings(rows, top.slice(at)));
  if (upper !== undefined) return upper;
  const expectedKeys = expected.map(headingKey);
  const candidates = top.map((row) => {
    const texts = rows[row - 1].map(textOf).filter((text) => text !== '');
    return {
      row,
      width: texts.length,
      variety: new Set(texts).size,
      numbers: texts.filter(isNumberCell).length,
      isKnown: texts.some((text) => isKeyHeading(text) || expectedKeys.includes(headingKey(text))),
    };
  });
  const usualWidth = candidates.map(({ width }) => width).sort((a, b) => a - b)[candidates.length >> 1];
  const wide = candidates.filter(({ width }) => width > usualWidth / 2);

  // A heading that we know marks the header. Of several such rows, one of export details or group names is sparser.
  const known = wide.filter(({ isKnown, numbers }) => isKnown && numbers === 0);
  const full = known.find(({ variety }) => variety >= usualWidth);
  const first = full ?? known[0];
  // Unless people come before it: then it is only a word in their data.
  const isPerson = ({ numbers, width }: (typeof wide)[number]): boolean =>
    numbers > 0 && width >= Math.max(3, usualWidth);
  if (first && !wide.some((other) => other.row < first.row && isPerson(other))) return first.row;
  if (wide[0].isKnown && wide[0].numbers > 0) return wide[0].row;

  const firstData = wide.findIndex(({ numbers }) => numbers > 0);
  const above = firstData < 0 ? wide : wide.slice(0, firstData);
  if (above.length === 0) return 0;
  const most = Math.max(...above.map(({ variety }) => variety));
  return (above.find(({ variety }) => variety >= most * 0.75) ?? above[0]).row;
}

export function nameColumns(width: number, header: readonly Cell[], labels: readonly Cell[]): Heading[] {
  const oneLine = (cell: Cell | undefined): string => textOf(cell).replace(/\s+/g, ' ');
  const headings = Array.from({ length: width }, (_, index) => {
    const [text, label] = [oneLine(header[index]), oneLine(labels[index])];
    // Legacy Qualtrics files call their own columns V1 to V10, and name them in the second row.
    return label !== '' && /^V\d+$/.test(text) ? { index, text: label, label: text } : { index, text, label };
  });
  const counts = new Map<string, number>();
  for (const { text } of headings) counts.set(headingKey(text), (counts.get(headingKey(text)) ?? 0) + 1);
  return headings.map((heading) => {
    const { text, index } = heading;
    if (text === '') return { ...heading, name: `Column ${columnLetters(index)}` };
    return {
      ...heading,
      name: counts.get(headingKey(text)) === 1 ? text : `${text} (${columnLetters(index)})`,
    };
  });
}
