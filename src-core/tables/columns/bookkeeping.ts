// Columns that describe the file or the response and not the person, whichever tool wrote them.
import { textOf } from '../cells.ts';
import type { Table } from '../types.ts';
import { HEADINGS, wordsOf } from './headings.ts';
import type { Profile } from './roles.ts';

/** A shorter run is too easily a real value, such as a visit's number. */
const SHORTEST_RUN = 6;
const SAMPLE_SIZE = 30;

/** Numbers that go up by one from row to row, or any rising ones under a counter's heading. */
export function countsRows({ heading, column, scan }: Profile, { body }: Table): boolean {
  const { values, count } = scan;
  if (count < values.length || count < 2) return false;
  if (heading.text === '#' || HEADINGS.counter.test(wordsOf(heading.text))) {
    if (values.every((value, at) => Number.isInteger(value) && (at === 0 || value > values[at - 1])))
      return true;
  }
  // The count may or may not take in the rows that were left out.
  const { rows } = column;
  const isRun = (stepsTo: (at: number) => number): boolean =>
    [0, 1, body[0]].some((first) => values.every((value, at) => value === first + stepsTo(at)));
  return count >= SHORTEST_RUN && (isRun((at) => at) || isRun((at) => rows[at] - body[0]));
}

/** Whether it holds the seconds or minutes between two of the file's time stamps. */
export function isTimeTaken({ column, scan }: Profile, { rows }: Table): boolean {
  const people = column.rows.slice(0, SAMPLE_SIZE).map((row) => rows[row - 1]);
  if (people.length < 4 || new Set(scan.values.subarray(0, SAMPLE_SIZE)).size < 3) return false;
  const stamps = people[0]
    .flatMap((cell, index) =>
      /\d{4}.*\d:\d\d/.test(textOf(cell)) ? [people.map((row) => Date.parse(textOf(row[index])))] : [],
    )
    .slice(0, 8);
  const fits = (start: number[], end: number[], unit: number): boolean =>
    people.every((_, at) => Math.abs((end[at] - start[at]) / unit - scan.values[at]) <= 1);
  return stamps.some((start) =>
    stamps.some((end) => end !== start && (fits(start, end, 1000) || fits(start, end, 60_000))),
  );
}
