// Reads .xls through SheetJS, into the cells that an .xlsx of the same sheet would give.
import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { InputError } from '../../errors.ts';
import { checkCount, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../limits.ts';
import type { Cell, Choices, Grid } from '../types.ts';
import { encodingOfCodePage } from './decode.ts';
import { readChosenSheet, type Worksheet } from './sheets.ts';
import { numberStyle, shownDigits, type NumberStyle } from './workbook-formats.ts';
import { damagedWorkbook, lockedWorkbook } from './workbook-xml.ts';

// Workbooks from before Excel 97 are in a code page, which SheetJS would otherwise take for Latin-1.
set_cptable({
  utils: {
    decode: (codePage: number, data: ArrayLike<number>) =>
      iconv.decode(Uint8Array.from(data), encodingOfCodePage(codePage)),
  },
});

function open(bytes: Uint8Array): WorkBook {
  try {
    // Row heights, and with them hidden rows, come only with the styles.
    return read(bytes, { dense: true, cellNF: true, cellStyles: true, cellText: false, cellHTML: false });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) throw lockedWorkbook();
    throw new InputError(
      'This file is not a workbook, or it is damaged. Open it, and save it as .xlsx or as CSV.',
    );
  }
}

export function readXls(bytes: Uint8Array, choices: Choices): Grid {
  const book = open(bytes);
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const styles = new Map<string, NumberStyle>();
  const styleOf = (code: string): NumberStyle => {
    const style = styles.get(code) ?? numberStyle(0, code.slice(0, 255), is1904);
    styles.set(code, style);
    return style;
  };
  const sheets = book.SheetNames.map((name, at) => {
    if (!book.Sheets[name]) throw damagedWorkbook();
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
      read: (enoughRows?: number) => cellsOf(book.Sheets[name], styleOf, enoughRows),
    };
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return readChosenSheet(sheets, choices);
}

function cellsOf(sheet: WorkSheet, styleOf: (code: string) => NumberStyle, enoughRows?: number): Worksheet {
  const data: (CellObject | undefined)[][] = sheet['!data'] ?? [];
  let size = 0;
  const rows = Array.from(data.slice(0, enoughRows), (objects = []) => {
    const width = objects.findLastIndex((object) => object?.v !== undefined) + 1;
    checkCount(width, MAX_COLUMNS, 'columns');
    checkCount((size += width), MAX_CELLS, 'cells');
    return Array.from(objects.slice(0, width), (object) => cellOf(object, styleOf));
  });
  checkCount(rows.length, MAX_ROWS, 'rows');
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const value = rows[start.r]?.[start.c];
    if (start.c !== end.c || value === undefined) continue;
    for (const row of rows.slice(start.r + 1, end.r + 1)) put(row, start.c, value);
  }
  const hidden = (sheet['!rows'] ?? []).flatMap((row, at) => (row?.hidden ? [at + 1] : []));
  return { rows, hiddenRows: hidden.filter((row) => rows[row - 1]?.length > 0) };
}

function put(row: Cell[], column: number, value: Cell): void {
  while (row.length < column) row.push('');
  row[column] = value;
}

const NOT_AVAILABLE = 0x2a;

function cellOf(object: CellObject | undefined, styleOf: (code: string) => NumberStyle): Cell {
  if (object?.v === undefined) return '';
  const { t: type, v: value, z: format = 'General' } = object;
  if (type === 'e') return value === NOT_AVAILABLE ? '#N/A' : '#ERROR!';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'number' ? styleOf(String(format))(shownDigits(value)) : String(value);
}
