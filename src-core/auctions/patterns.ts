import { areRowsEqual, selectRows, type Rows } from '../design/rows.ts';

/** People with identical rows are one pattern, scored once. Patterns are numbered without regard to bids. */
export interface Patterns {
  /** One row a pattern. */
  rows: Rows;
  patternOf: Int32Array;
  sizes: Int32Array;
}

export function groupPatterns(rows: Rows): Patterns {
  const words = new Int32Array(rows.data.buffer, rows.data.byteOffset, rows.data.length * 2);
  const mask = 2 ** (33 - Math.clz32(rows.count)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const firsts: number[] = [];
  const patternOf = new Int32Array(rows.count);
  const sizes = new Int32Array(rows.count);
  for (let person = 0; person < rows.count; person++) {
    let slot = hashWords(words, 2 * person * rows.width, 2 * rows.width) & mask;
    while (slots[slot] >= 0 && !areRowsEqual(rows, firsts[slots[slot]], person)) slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = firsts.push(person) - 1;
    patternOf[person] = slots[slot];
    sizes[slots[slot]]++;
  }
  return {
    rows: firsts.length === rows.count ? rows : selectRows(rows, firsts),
    patternOf,
    sizes: sizes.slice(0, firsts.length),
  };
}

function hashWords(words: Int32Array, start: number, count: number): number {
  let hash = 0;
  for (let at = start; at < start + count; at++) {
    hash = Math.imul(hash ^ words[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
