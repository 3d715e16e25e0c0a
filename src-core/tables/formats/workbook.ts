// Reads .xlsx as a stream, so that a limit stops it early and a damaged sheet is never half read.
import { InputError } from '../../errors.ts';
import type { Choices, Grid } from '../types.ts';
import { readChosenSheet, type Sheet } from './sheets.ts';
import { numberStyle, type NumberStyle } from './workbook-formats.ts';
import { damagedWorkbook, textVisitor, visitXml } from './workbook-xml.ts';
import { readWorksheet, type SharedParts } from './worksheet.ts';
import { unzipParts } from './zip.ts';

/** By path in lower case, since a package's paths ignore case. */
type Parts = Map<string, Uint8Array>;

interface Link {
  id: string | undefined;
  kind: string | undefined;
  path: string;
}

export function readWorkbook(bytes: Uint8Array, choices: Choices): Grid {
  const unzipped = unzipParts(bytes, (name) => /\.(xml|rels)$/i.test(name) && !/calcChain|pivot/.test(name));
  const parts: Parts = new Map(Object.entries(unzipped).map(([name, part]) => [resolve('', name), part]));
  const path = linksOf(parts, '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const links = linksOf(parts, path);
  if (!parts.has(path) || (links.length > 0 && !links.some(({ kind }) => kind === 'worksheet'))) {
    throw new InputError('This file is not an .xlsx workbook. Open it, and save it as .xlsx or as CSV.');
  }
  const partOf = (test: (link: Link) => boolean): Uint8Array | undefined =>
    parts.get(links.find(test)?.path ?? '');

  const shared: SharedParts = { strings: [], styles: [] };
  const sheets: Sheet[] = [];
  let is1904 = false;
  visitXml(parts.get(path), {
    open(element, attributes) {
      if (element === 'workbookPr') is1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const wanted = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const xml = partOf(({ id, kind }) => id === wanted && kind === 'worksheet');
      if (!xml) return;
      sheets.push({ name, isHidden: state !== 'visible', read: (rows) => readWorksheet(xml, shared, rows) });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();

  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    partOf(({ kind }) => kind === wanted),
  );
  visitXml(
    strings,
    textVisitor('si', (text) => shared.strings.push(text)),
  );
  shared.styles = readStyles(styles, is1904);
  return readChosenSheet(sheets, choices);
}

/** What a part points to. The empty path stands for the package itself. */
function linksOf(parts: Parts, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const links: Link[] = [];
  visitXml(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(_, { Id, Type = '', Target }) {
      if (Target) links.push({ id: Id, kind: Type.split('/').at(-1), path: resolve(folder, Target) });
    },
  });
  return links;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/').toLowerCase();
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
