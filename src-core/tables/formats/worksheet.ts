import { checkCount, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../limits.ts';
import type { Cell } from '../types.ts';
import type { Worksheet } from './sheets.ts';
import { shownDigits, type NumberStyle } from './workbook-formats.ts';
import { damagedWorkbook, textVisitor, visitXml, type Attributes } from './workbook-xml.ts';

export interface SharedParts {
  strings: string[];
  styles: NumberStyle[];
}

/** Stands for a formula that was saved without its result, and is refused like any other error value. */
const NOT_CALCULATED = '#NOT CALCULATED!';

export function readWorksheet(
  xml: Uint8Array,
  shared: SharedParts,
  enoughRows: number = Infinity,
): Worksheet {
  const rows: Cell[][] = [];
  const hiddenRows: number[] = [];
  let [row, column, size] = [0, 0, 0];
  let cell: Attributes = {};
  let hasFormula = false;

  function put(rowNumber: number, columnNumber: number, value: Cell): void {
    if (!(rowNumber >= 1 && columnNumber >= 1)) throw damagedWorkbook();
    checkCount(rowNumber, MAX_ROWS, 'rows');
    checkCount(columnNumber, MAX_COLUMNS, 'columns');
    while (rows.length < rowNumber) rows.push([]);
    const cells = rows[rowNumber - 1];
    size += Math.max(1, columnNumber - cells.length);
    checkCount(size, MAX_CELLS, 'cells');
    while (cells.length < columnNumber - 1) cells.push('');
    cells[columnNumber - 1] = value;
  }

  /** A cell merged down a column shows its value beside each of those rows. */
  function fillMerged(range: string): void {
    const match = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range);
    if (!match) return;
    const [at, top, bottom] = [columnNumber(match[1]), Number(match[2]), Number(match[3])];
    const value = rows[top - 1]?.[at - 1];
    if (value === undefined) return;
    for (let below = top + 1; below <= Math.min(bottom, rows.length); below++) put(below, at, value);
  }

  const texts = textVisitor('c', (text) => {
    if (text !== '') put(row, column, cellValue(text, cell, shared));
    else if (hasFormula && cell.t !== 'str') put(row, column, NOT_CALCULATED);
  });
  visitXml(xml, {
    ...texts,
    open(name, attributes) {
      texts.open(name, attributes);
      if (name === 'c') {
        cell = attributes;
        column = attributes.r ? columnNumber(attributes.r) : column + 1;
        hasFormula = false;
      } else if (name === 'f') hasFormula = true;
      else if (name === 'mergeCell') fillMerged(attributes.ref ?? '');
      else if (name === 'row') {
        row = attributes.r ? Number(attributes.r) : row + 1;
        column = 0;
        if (attributes.hidden === '1' || attributes.hidden === 'true') hiddenRows.push(row);
      }
    },
    isDone: () => rows.length > enoughRows,
  });
  return { rows, hiddenRows: hiddenRows.filter((hidden) => rows[hidden - 1]?.length > 0) };
}

function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) number = number * 26 + reference.charCodeAt(at) - 64;
  return number;
}

function cellValue(
  text: string,
  { t: type = 'n', s: style }: Attributes,
  { strings, styles }: SharedParts,
): Cell {
  if (type === 's') {
    if (strings[Number(text)] === undefined) throw damagedWorkbook();
    return strings[Number(text)];
  }
  if (type === 'b') return text === '1' || text === 'true' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(text))) return text;
  const value = text.length > 15 ? shownDigits(Number(text)) : Number(text);
  return styles[Number(style ?? 0)]?.(value) ?? value;
}
