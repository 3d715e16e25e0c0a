// Takes whole columns as numbers.
import { missingTest, textOf } from '../cells.ts';
import type { Cell, DecimalMark } from '../types.ts';
import { parseNumber, type ParsedNumber } from './numbers.ts';

/** What the cells of a column are, taken as numbers. Lists and maps hold positions in the column. */
export interface NumberScan {
  /** NaN where a cell is no number. */
  values: Float64Array;
  count: number;
  strays: number[];
  proofs: Partial<Record<DecimalMark, number>>;
  open: Record<DecimalMark, number[]>;
  /** Where each unit first occurs; the empty unit stands for bare numbers. */
  units: Map<string, number>;
}

interface ToScan {
  cells: readonly Cell[];
  /** The user's own codes for "no value", which may be numbers such as -99. */
  extraMissing: readonly string[];
}

const MOST_WORDS = 200;
/** A row's cells lie together in memory, so all columns are read this many rows at a time. */
const BAND = 256;

export function scanColumns(columns: readonly ToScan[]): NumberScan[] {
  const scanners = columns.map(scannerOf);
  const rows = columns.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (let start = 0; start < rows; start += BAND) for (const { readBand } of scanners) readBand(start);
  return scanners.map(({ scan }) => scan);
}

function scannerOf({ cells, extraMissing }: ToScan): { scan: NumberScan; readBand: (start: number) => void } {
  const scan: NumberScan = {
    values: new Float64Array(cells.length).fill(NaN),
    count: 0,
    strays: [],
    proofs: {},
    open: { point: [], comma: [] },
    units: new Map(),
  };
  const isMissing = missingTest(extraMissing, 'numbers');
  const missingCodes = extraMissing.flatMap((code) => parseNumber(code)?.value ?? []);
  // A category repeats its few words, and each need be looked at only once.
  const words = new Set<Cell>();

  function readBand(start: number): void {
    const end = Math.min(start + BAND, cells.length);
    let lastUnit: string | null = null;
    for (let at = start; at < end; at++) {
      const cell = cells[at];
      const isKnownWord = scan.strays.length > 0 && words.has(cell);
      const parsed = isKnownWord ? null : parseCell(cell);
      if (parsed === null) {
        if (!isKnownWord && isMissing(textOf(cell))) continue;
        scan.strays.push(at);
        if (words.size < MOST_WORDS) words.add(cell);
      } else if (missingCodes.length === 0 || !missingCodes.includes(parsed.value)) {
        scan.values[at] = parsed.value;
        scan.count++;
        if (parsed.mark && parsed.isOpen) scan.open[parsed.mark].push(at);
        else if (parsed.mark) scan.proofs[parsed.mark] ??= at;
        if (parsed.unit !== lastUnit && !scan.units.has(parsed.unit)) scan.units.set(parsed.unit, at);
        lastUnit = parsed.unit;
      }
    }
  }
  return { scan, readBand };
}

function parseCell(cell: Cell): ParsedNumber | null {
  if (typeof cell === 'number') return { value: cell, mark: null, isOpen: false, unit: '' };
  if (typeof cell === 'object') return { ...cell, mark: null, isOpen: false };
  return parsePlain(cell) ?? (/\p{Nd}/u.test(cell) && !cell.includes('@') ? parseNumber(textOf(cell)) : null);
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * Digits with at most one mark, as nearly every cell of a large file is. Up to 15 digits and a power of ten are
 * both exact, so their quotient is the nearest double, just as `Number` would give.
 */
function parsePlain(text: string): ParsedNumber | null {
  // In here, since a bundle makes variables of a module's constants, and this loop runs for every character.
  const MINUS = 45;
  const POINT = 46;
  const COMMA = 44;
  const ZERO = 48;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === start || text.length - start > 15) return null;
  let digits = 0;
  let markAt = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO;
    else if (markAt < 0 && (code === POINT || code === COMMA) && at > start && at < text.length - 1)
      markAt = at;
    else return null;
  }
  const decimals = markAt < 0 ? 0 : text.length - markAt - 1;
  return {
    value: (start ? -digits : digits) / POWERS_OF_TEN[decimals],
    mark: markAt < 0 ? null : text.charCodeAt(markAt) === POINT ? 'point' : 'comma',
    isOpen: decimals === 3 && markAt - start <= 3 && text.charCodeAt(start) !== ZERO,
    unit: '',
  };
}
