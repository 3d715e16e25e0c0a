// Reads .ods as a stream. One element can stand for a million equal rows, so limits are checked before any is made.
import { InputError } from '../../errors.ts';
import { checkCount, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../limits.ts';
import type { Cell, Choices, Grid } from '../types.ts';
import { odsCell, OdsStyles } from './ods-cells.ts';
import { readChosenSheet, type Sheet, type Worksheet } from './sheets.ts';
import { lockedWorkbook, visitXml, type Attributes } from './workbook-xml.ts';
import { unzipParts } from './zip.ts';

const MANIFEST = 'META-INF/manifest.xml';

export function readOds(bytes: Uint8Array, choices: Choices): Grid {
  const parts = unzipParts(bytes, (name) => ['content.xml', 'styles.xml', MANIFEST].includes(name));
  if (new TextDecoder().decode(parts[MANIFEST]).includes('encryption-data')) throw lockedWorkbook();
  const styles = new OdsStyles();
  visitXml(parts['styles.xml'], { open: (name, attributes) => styles.take(name, attributes) });
  const sheets = readSheets(parts['content.xml'], styles);
  if (sheets.length === 0)
    throw new InputError('This file is not a spreadsheet. Save its table as .ods or as CSV.');
  return readChosenSheet(sheets, choices);
}

function readSheets(content: Uint8Array, styles: OdsStyles): Sheet[] {
  const sheets: Sheet[] = [];
  let builder: SheetBuilder | null = null;
  let isSpreadsheet = false;
  let cell: Attributes = {};
  let lines: string[] = [];
  let isInLine = false;
  /** How deep inside a comment or a drawing, whose text is not the cell's. */
  let asides = 0;
  const isAside = (name: string): boolean => /^(annotation|frame|custom-shape|shapes)$/.test(name);
  const isCell = (name: string): boolean => name === 'table-cell' || name === 'covered-table-cell';

  visitXml(content, {
    open(name, attributes) {
      if (asides > 0 || isAside(name)) asides++;
      else if (isCell(name)) [cell, lines] = [attributes, []];
      else if (name === 'p') isInLine = lines.push('') > 0;
      else if (isInLine && /^(s|tab|line-break)$/.test(name)) lines[lines.length - 1] += ' ';
      else if (name === 'table-row') builder?.startRow(attributes);
      else if (name === 'table-column') builder?.addColumns(attributes);
      else if (name === 'spreadsheet') isSpreadsheet = true;
      else if (name === 'table' && isSpreadsheet) {
        const own = (builder = new SheetBuilder(styles, builder?.size ?? 0));
        const isHidden = styles.hiddenTables.has(attributes['table:style-name']);
        sheets.push({ name: attributes['table:name'] ?? '', isHidden, read: () => own });
      } else styles.take(name, attributes);
    },
    text(text) {
      if (isInLine && asides === 0) lines[lines.length - 1] += text;
    },
    close(name) {
      if (asides > 0) asides--;
      else if (name === 'p') isInLine = false;
      else if (isCell(name)) builder?.addCells(cell, lines.join('\n'));
      else if (name === 'table-row') builder?.endRow();
    },
  });
  return sheets;
}

const countIn = (attributes: Attributes, name: string): number =>
  Math.max(1, Number(attributes[`table:number-${name}`]) || 1);

class SheetBuilder implements Worksheet {
  readonly rows: Cell[][] = [];
  readonly hiddenRows: number[] = [];
  /** The cells of the workbook so far. */
  size: number;
  readonly #styles: OdsStyles;
  readonly #columnStyles: (string | undefined)[] = [];
  /** By column, a cell that is merged downward, and the row before which it ends. */
  readonly #merged = new Map<number, { value: Cell; end: number }>();
  #attributes: Attributes = {};
  #cells: Cell[] = [];
  #row = 0;
  #column = 0;

  constructor(styles: OdsStyles, size: number) {
    this.#styles = styles;
    this.size = size;
  }

  addColumns(attributes: Attributes): void {
    for (
      let left = countIn(attributes, 'columns-repeated');
      left > 0 && this.#columnStyles.length < MAX_COLUMNS;
      left--
    )
      this.#columnStyles.push(attributes['table:default-cell-style-name']);
  }

  startRow(attributes: Attributes): void {
    [this.#attributes, this.#cells, this.#column] = [attributes, [], 0];
  }

  addCells(attributes: Attributes, text: string): void {
    const start = this.#column;
    this.#column += countIn(attributes, 'columns-repeated');
    if (text === '' && attributes['office:value-type'] === undefined) return;
    for (let at = start; at < this.#column; at++) {
      const value = odsCell(
        attributes,
        text,
        this.#styles.durationUnit(attributes['table:style-name'] ?? this.#columnStyles[at]),
      );
      if (value === '') return;
      this.#put(at, value);
      const height = countIn(attributes, 'rows-spanned');
      if (height > 1 && countIn(attributes, 'columns-spanned') === 1)
        this.#merged.set(at, { value, end: this.#row + height });
    }
  }

  endRow(): void {
    const start = this.#row;
    this.#row += countIn(this.#attributes, 'rows-repeated');
    if (this.#cells.length === 0) return;
    for (const [at, { value, end }] of this.#merged) if (start < end) this.#put(at, value);
    checkCount(this.#row, MAX_ROWS, 'rows');
    checkCount((this.size += this.#cells.length * (this.#row - start)), MAX_CELLS, 'cells');
    const isHidden = (this.#attributes['table:visibility'] ?? 'visible') !== 'visible';
    while (this.rows.length < start) this.rows.push([]);
    while (this.rows.length < this.#row) {
      this.rows.push(this.#cells);
      if (isHidden) this.hiddenRows.push(this.rows.length);
    }
  }

  #put(at: number, value: Cell): void {
    checkCount(at + 1, MAX_COLUMNS, 'columns');
    while (this.#cells.length < at) this.#cells.push('');
    this.#cells[at] = value;
  }
}
