import { InputError } from '../errors.ts';
import { formatCount } from '../wording.ts';

const MEGABYTE = 1_000_000;

/** Bounds a file, and a workbook once it is unzipped. */
export const MAX_FILE_BYTES = 250 * MEGABYTE;

/** As many as an Excel sheet has. */
export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 2000;
export const MAX_CELLS = 25_000_000;

export function checkFileSize(bytes: number, subject: string = 'The file'): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    `${subject} is ${formatCount(Math.ceil(bytes / MEGABYTE))} MB, and the limit is ${MAX_FILE_BYTES / MEGABYTE} MB. Save a copy with only the rows and columns that you need.`,
  );
}

export function checkCount(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  throw new InputError(
    `The file has more than ${formatCount(limit)} ${things}, which is the limit. Save a copy with only the rows and columns that you need.`,
  );
}
