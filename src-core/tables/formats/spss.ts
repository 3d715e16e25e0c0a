// Reads an SPSS .sav or .zsav file as its Data View shows it with value labels on.
import { formatList } from '../../wording.ts';
import { quote } from '../cells.ts';
import type { Cell, Grid, Variable } from '../types.ts';
import { SpssBytes } from './spss-bytes.ts';
import { readCases } from './spss-cases.ts';
import { readDictionary, type SpssVariable } from './spss-dictionary.ts';
import { dateText } from './workbook-formats.ts';

const LAYOUT_AT = 64;
const HEADER_BYTES = 176;

const FORMAT = { dollar: 4, padded: 16, percent: 31, minutes: 40 };
const DATE_FORMATS = [20, 22, 23, 24, 28, 29, 30, 38, 39, 41];
const DURATION_FORMATS = [21, 25];
/** SPSS counts seconds from 14 October 1582, and Excel days from the end of 1899. */
const DAYS_BEFORE_EXCEL = (Date.UTC(1899, 11, 30) - Date.UTC(1582, 9, 14)) / 86_400_000;

export function readSpss(bytes: Uint8Array): Grid {
  const file = new SpssBytes(bytes, bytes[LAYOUT_AT] !== 0);
  file.skip(LAYOUT_AT + 8);
  const [compression, , cases, bias] = [file.int(), file.int(), file.int(), file.float()];
  file.skip(HEADER_BYTES - file.at);
  const dictionary = readDictionary(file);
  const rows: Cell[][] = readCases(file, dictionary, { compression, cases, bias });

  const withMissing = dictionary.variables.filter((variable, index) => clearMissing(rows, index, variable));
  const names = formatList(
    withMissing.map(({ name }) => quote(name)),
    6,
  );
  return {
    variables: dictionary.variables.map((variable, index) => showValues(rows, index, variable)),
    rows: [dictionary.variables.map(({ name }) => name) as Cell[]].concat(rows),
    dialect: { encoding: null, delimiter: null, sheet: null, sheets: [] },
    problems: [],
    notes: names ? [`Values that the file declares as missing were read as missing, in ${names}.`] : [],
  };
}

function clearMissing(rows: Cell[][], index: number, { isUserMissing }: SpssVariable): boolean {
  let isAny = false;
  for (const row of rows) {
    const value = row[index];
    if (value === '' || typeof value === 'object' || !isUserMissing(value)) continue;
    [row[index], isAny] = ['', true];
  }
  return isAny;
}

/** Labels replace the values only where every value has one. A scale with labelled ends stays numbers. */
function showValues(rows: Cell[][], index: number, variable: SpssVariable): Variable {
  const { label, widths } = variable;
  const labels: ReadonlyMap<Cell, string> = variable.labels;
  const isLabelled = labels.size > 0 && rows.every((row) => row[index] === '' || labels.get(row[index]));
  for (const row of rows) {
    const value = row[index];
    if (isLabelled) row[index] = labels.get(value) ?? '';
    else if (typeof value === 'number') row[index] = formatted(value, variable);
  }
  if (!isLabelled || widths.length > 0) return { label, codes: null };
  return { label, codes: new Map([...labels].map(([code, text]) => [text, Number(code)])) };
}

function formatted(value: number, { formatType, formatWidth }: SpssVariable): Cell {
  if (DATE_FORMATS.includes(formatType)) return dateText(value / 86_400 - DAYS_BEFORE_EXCEL, false);
  if (DURATION_FORMATS.includes(formatType)) return { value: value / 3600, unit: 'h' };
  if (formatType === FORMAT.minutes) return { value: value / 60, unit: 'min' };
  if (formatType === FORMAT.dollar) return { value, unit: '$' };
  if (formatType === FORMAT.percent) return { value, unit: '%' };
  const isPadded = formatType === FORMAT.padded && Number.isInteger(value) && value >= 0;
  return isPadded ? String(value).padStart(formatWidth, '0') : value;
}
