// Tells a file's kind by its contents, and hands it to that kind's reader.
import { InputError } from '../../errors.ts';
import { checkFileSize } from '../limits.ts';
import type { Choices, Grid } from '../types.ts';
import { readDelimited } from './delimited.ts';
import { readOds } from './ods.ts';
import { readSpss } from './spss.ts';
import { readWorkbook } from './workbook.ts';
import { hasPart } from './zip.ts';

const ZIP = 'PK\x03\x04';
const COMPOUND_FILE = '\xD0\xCF\x11\xE0';

const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

/** The library for .xls is slow to start, so only such a file loads it. */
export async function readGrid(bytes: Uint8Array, choices: Choices): Promise<Grid> {
  if (signatureOf(bytes) !== COMPOUND_FILE) return readCommonGrid(bytes, choices);
  checkFileSize(bytes.length);
  return (await import('./xls.ts')).readXls(bytes, choices);
}

/** Any kind but .xls. */
export function readCommonGrid(bytes: Uint8Array, choices: Choices): Grid {
  checkFileSize(bytes.length);
  const signature = signatureOf(bytes);
  if (signature === ZIP) return (hasPart(bytes, 'content.xml') ? readOds : readWorkbook)(bytes, choices);
  if (signature === '$FL2' || signature === '$FL3') return readSpss(bytes);
  if (signature === '%PDF') throw new InputError('This is a PDF file. Export the table as CSV or .xlsx.');
  return readDelimited(bytes, choices);
}
