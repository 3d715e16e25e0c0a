// Splits a text file into cells, working out its separator.
import Papa from 'papaparse';
import { InputError } from '../../errors.ts';
import { textOf } from '../cells.ts';
import { isKeyHeading } from '../columns/headings.ts';
import { checkCount, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../limits.ts';
import { DELIMITERS, type Choices, type Delimiter, type Findings, type Grid } from '../types.ts';
import { decodeText } from './decode.ts';

/** The least likely to occur in ordinary text comes first, and wins a tie. */
const CANDIDATES: Delimiter[] = ['tab', 'semicolon', 'pipe', 'comma'];

/** R's `write.table` puts spaces between quoted headings. Nothing less shows a space to be the separator. */
const SPACED_HEADER = /^"[^"\n]*"( "[^"\n]*")+\n/;

export function readDelimited(bytes: Uint8Array, choices: Choices): Grid {
  const findings: Findings = { problems: [], notes: [] };
  const decoded = decodeText(bytes, choices.encoding, findings);
  let text = decoded.text.includes('\r') ? decoded.text.replace(/\r{1,2}\n|\r/g, '\n') : decoded.text;
  if (text.endsWith('\x1A')) text = text.slice(0, -1);
  refuseOtherText(text.slice(0, 2000));

  // Excel hides this line, so it does not count as a row.
  const declaration = /^"?sep=(.)"?[,;\t ]*\n/i.exec(text);
  if (declaration) text = text.slice(declaration[0].length);
  const declared = CANDIDATES.find((name) => DELIMITERS[name] === declaration?.[1]);
  const delimiter = choices.delimiter ?? declared ?? guessDelimiter(text.slice(0, 200_000));

  const lines = countOf('\n', text);
  checkCount(lines, MAX_ROWS, 'rows');
  // Each cell takes a character at least, so a shorter text need not be counted.
  if (text.length > MAX_CELLS) checkCount(lines + countOf(DELIMITERS[delimiter], text), MAX_CELLS, 'cells');
  const { data: rows, errors } = split(text, delimiter);
  for (const row of rows) checkCount(row.length, MAX_COLUMNS, 'columns');
  if (errors.length > 0) {
    const row = (errors[0].row ?? 0) + 1;
    findings.problems.push({
      message: `Row ${row} has a quotation mark that is not closed at the end of its cell, so the rows after it cannot be told apart. Close or remove it.`,
      place: { row },
      answers: [],
    });
  } else if (rows.length <= lines) noteSwallowedRows(rows, delimiter, findings);
  return { ...findings, rows, dialect: { encoding: decoded.encoding, delimiter, sheet: null, sheets: [] } };
}

function refuseOtherText(start: string): void {
  const controls = start.match(/[^\P{Cc}\t\n\0\u0080-\u009F]/gu)?.length ?? 0;
  if (controls > 5 + start.length / 50 || /^\s*(<[!?]|<html|<table|\[?\s*\{\s*"|\{\\rtf)/i.test(start)) {
    throw new InputError(
      'This is not a table that CohortBid can read. Save it as CSV or as an .xlsx workbook.',
    );
  }
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function split(text: string, name: Delimiter): Papa.ParseResult<string[]> {
  const delimiter = DELIMITERS[name];
  // The parser honours a quotation mark only straight after the separator, and people type a space there.
  const tidy =
    name !== 'space' && text.includes(`${delimiter} "`)
      ? text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2')
      : text;
  return Papa.parse<string[]>(tidy, { delimiter, newline: '\n' });
}

/** The right separator gives a heading that we know, and the longest run of rows of one width. */
function guessDelimiter(start: string): Delimiter {
  if (SPACED_HEADER.test(start)) return 'space';
  const scores = CANDIDATES.map((name) => {
    const rows = split(start, name)
      .data.filter((row) => row.some((cell) => cell.trim() !== ''))
      .slice(0, 100);
    let longest = 0;
    let run = 0;
    rows.forEach((row, index) => {
      run = row.length === rows[index - 1]?.length ? run + 1 : 1;
      if (row.length > 1) longest = Math.max(longest, run);
    });
    const isKnown = (row: string[]): boolean =>
      row.length > 1 && row.some((cell) => isKeyHeading(textOf(cell)));
    return longest + (rows.slice(0, 30).some(isKnown) ? rows.length : 0);
  });
  const best = Math.max(...scores);
  return best === 0 ? 'comma' : CANDIDATES[scores.indexOf(best)];
}

/** Two stray quotation marks make a valid file in which the people between them have become one cell. */
function noteSwallowedRows(rows: readonly string[][], delimiter: Delimiter, findings: Findings): void {
  const index = rows.findIndex((row) =>
    row.some((cell, column) => {
      if (row.length < 3 || !cell.includes('\n')) return false;
      const counts = cell.split('\n').map((line) => countOf(DELIMITERS[delimiter], line));
      const last = counts.length - 1;
      return counts.every(
        (count, line) => count === (line === last ? column : row.length - 1 - (line ? 0 : column)),
      );
    }),
  );
  if (index < 0) return;
  findings.notes.push(
    `Row ${index + 1} has a quoted cell that seems to hold further rows. If people are missing, look there for a stray quotation mark.`,
  );
}
