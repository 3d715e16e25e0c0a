import { unzipSync, type UnzipFileFilter, type Unzipped } from 'fflate';
import { checkFileSize } from '../limits.ts';
import { damagedWorkbook } from './workbook-xml.ts';

function unzip(bytes: Uint8Array, filter: UnzipFileFilter): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    throw damagedWorkbook();
  }
}

export function hasPart(bytes: Uint8Array, wanted: string): boolean {
  let isFound = false;
  unzip(bytes, ({ name }) => {
    isFound ||= name === wanted;
    return false;
  });
  return isFound;
}

/** The first pass only adds up sizes. The second never writes past the size that a part declares. */
export function unzipParts(bytes: Uint8Array, isNeeded: (name: string) => boolean): Unzipped {
  let total = 0;
  unzip(bytes, ({ name, size, originalSize }) => {
    if (isNeeded(name)) total += Math.max(size, originalSize);
    return false;
  });
  checkFileSize(total, 'Unzipped, the workbook');
  return unzip(bytes, ({ name }) => isNeeded(name));
}
