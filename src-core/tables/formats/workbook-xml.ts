import { SaxesParser } from 'saxes';
import { InputError } from '../../errors.ts';

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
  isDone?: () => boolean;
}

const CHUNK = 1 << 16;

export function damagedWorkbook(): InputError {
  return new InputError('The workbook is damaged or incomplete. Open it in Excel and save it again.');
}

export function lockedWorkbook(): InputError {
  return new InputError('The workbook has a password. Save a copy without one.');
}

/** Streams a part of a workbook past the visitor, with namespace prefixes taken off the element names. */
export function visitXml(bytes: Uint8Array | undefined, { open, text, close, isDone }: XmlVisitor): void {
  if (!bytes) return;
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('error', () => {
    throw damagedWorkbook();
  });
  if (open) parser.on('opentag', (tag) => open(local(tag.name), tag.attributes));
  if (close) parser.on('closetag', (tag) => close(local(tag.name)));
  if (text) {
    parser.on('text', text);
    parser.on('cdata', text);
  }
  const decoder = new TextDecoder();
  for (let start = 0; start < bytes.length; start += CHUNK) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK), { stream: true }));
    if (isDone?.()) return;
  }
  parser.close();
}

/** Visits the `<t>` and `<v>` text of each `container` element, without the phonetic guides of Japanese text. */
export function textVisitor(
  container: string,
  take: (text: string) => void,
): Required<Omit<XmlVisitor, 'isDone'>> {
  let collected = '';
  let isText = false;
  let isGuide = false;
  return {
    open(name) {
      if (name === container) collected = '';
      else if (name === 'rPh') isGuide = true;
      isText = !isGuide && (name === 'v' || name === 't');
    },
    text(text) {
      if (isText) collected += text;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isGuide = false;
      else if (name === container) take(collected.includes('_x') ? unescapeText(collected) : collected);
    },
  };
}

function unescapeText(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
