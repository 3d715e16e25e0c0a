import { unzipSync, type Unzipped } from 'fflate';
import { InputError } from '../../errors.ts';
import { formatList, plural } from '../../wording.ts';
import { foldText, quote, textOf } from '../cells.ts';
import { isKeyHeading } from '../columns/headings.ts';
import { checkFileSize } from '../limits.ts';
import type { Choices, Findings, Grid } from '../types.ts';
import { numberStyle, type NumberStyle } from './workbook-formats.ts';
import { damagedWorkbook, textVisitor, visitXml } from './workbook-xml.ts';
import { readWorksheet, type SharedParts } from './worksheet.ts';

interface Sheet {
  name: string;
  xml: Uint8Array;
  isHidden: boolean;
}

export function readWorkbook(bytes: Uint8Array, choices: Choices): Grid {
  const { sheets, shared } = openWorkbook(unzip(bytes));
  const findings: Findings = { problems: [], notes: [] };
  const sheet =
    choices.sheet === undefined ? guessSheet(sheets, shared, findings) : findSheet(sheets, choices.sheet);
  const { rows, hiddenRows } = readWorksheet(sheet.xml, shared);
  if (hiddenRows.length > 0) {
    findings.notes.push(
      `The sheet hides ${plural(hiddenRows.length, 'row')} (${formatList(hiddenRows.map(String), 5)}). Hidden rows are read like the others.`,
    );
  }
  const names = sheets.map(({ name }) => name);
  return {
    ...findings,
    rows,
    dialect: { encoding: null, delimiter: null, sheet: sheet.name, sheets: names },
  };
}

function unzip(bytes: Uint8Array): Unzipped {
  const isNeeded = (name: string): boolean =>
    /^xl\/.*\.(xml|rels)$/i.test(name) && !/calcChain|pivot/.test(name);
  try {
    // The first pass only adds up sizes. The second never writes past the size that a part declares.
    let total = 0;
    unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (isNeeded(name)) total += Math.max(size, originalSize);
        return false;
      },
    });
    checkFileSize(total, 'Unzipped, the workbook');
    return unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}

function openWorkbook(parts: Unzipped): { sheets: Sheet[]; shared: SharedParts } {
  if (!parts['xl/workbook.xml']) {
    throw new InputError('This file is not an .xlsx workbook. Open it, and save it as .xlsx or as CSV.');
  }
  const byId = new Map<string | undefined, Uint8Array | undefined>();
  const byKind = new Map<string | undefined, Uint8Array | undefined>();
  visitXml(parts['xl/_rels/workbook.xml.rels'], {
    open(_, { Id, Type = '', Target = '' }) {
      const part = parts[Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`];
      if (Type.endsWith('/worksheet')) byId.set(Id, part);
      else byKind.set(Type.split('/').at(-1), part);
    },
  });

  const sheets: Sheet[] = [];
  let is1904 = false;
  visitXml(parts['xl/workbook.xml'], {
    open(element, attributes) {
      if (element === 'workbookPr') is1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const xml = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (xml) sheets.push({ name, xml, isHidden: state !== 'visible' });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();

  const strings: string[] = [];
  visitXml(
    byKind.get('sharedStrings'),
    textVisitor('si', (text) => strings.push(text)),
  );
  return { sheets, shared: { strings, styles: readStyles(byKind.get('styles'), is1904) } };
}

function readStyles(xml: Uint8Array | undefined, is1904: boolean): NumberStyle[] {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let section = '';
  visitXml(xml, {
    open(element, { numFmtId, formatCode }) {
      const id = Number(numFmtId ?? 0);
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(element)) section = element;
      else if (element === 'numFmt' && section === 'numFmts') codes.set(id, formatCode?.slice(0, 255));
      else if (element === 'xf' && section === 'cellXfs') styles.push(numberStyle(id, codes.get(id), is1904));
    },
  });
  return styles;
}

function findSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => foldText(name) === foldText(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => quote(name));
  throw new InputError(`There is no sheet ${quote(wanted)}. The workbook has ${formatList(names, 12)}.`);
}

/** Takes the only sheet with anything on it, or the only one with IDs or bids. Otherwise it asks. */
function guessSheet(sheets: readonly Sheet[], shared: SharedParts, findings: Findings): Sheet {
  if (sheets.length === 1) return sheets[0];
  const filled = sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => ({
      sheet,
      top: readWorksheet(sheet.xml, shared, 30).rows.filter((row) => row.length > 0),
    }))
    .filter(({ top }) => top.length > 0);
  const likely = filled.filter(({ top }) =>
    top.slice(0, 30).some((row) => row.some((cell) => isKeyHeading(textOf(cell)))),
  );
  const candidates = (likely.length > 0 ? likely : filled).map(({ sheet }) => sheet);
  if (candidates.length > 1) {
    findings.problems.push({
      message: 'The workbook has several sheets that could hold the table. Which one is it?',
      place: {},
      answers: candidates.map(({ name }) => ({ label: `Read ${quote(name)}`, choices: { sheet: name } })),
    });
  } else if (filled.length > 1) {
    findings.notes.push(`Of the workbook’s sheets, only ${quote(candidates[0].name)} was read.`);
  }
  return candidates[0] ?? sheets[0];
}
