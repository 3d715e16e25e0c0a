// The values of an SPSS file, which come in slots of eight bytes: plain, in byte codes, or those zipped.
import { unzlibSync } from 'fflate';
import { checkCount, checkFileSize, MAX_CELLS, MAX_ROWS } from '../limits.ts';
import { damagedSpssFile, type SpssBytes } from './spss-bytes.ts';
import type { Dictionary, SpssValue } from './spss-dictionary.ts';

export interface Storage {
  compression: number;
  /** Negative if the writer did not know. */
  cases: number;
  /** A byte code stands for the number that is this much less. */
  bias: number;
}

const COMPRESSION = { none: 0, zipped: 2 };
const CODE = { padding: 0, end: 252, literal: 253, spaces: 254, missing: 255 };
const SYSTEM_MISSING = -Number.MAX_VALUE;

/** A missing number is the empty text. */
export function readCases(
  file: SpssBytes,
  { variables, decode }: Dictionary,
  storage: Storage,
): SpssValue[][] {
  const data = storage.compression === COMPRESSION.zipped ? file.over(unzipBlocks(file)) : file;
  const nextCode = codeReader(data, storage);
  let code = nextCode();

  function readNumber(): SpssValue {
    if (code === CODE.end) throw damagedSpssFile();
    const value = code === CODE.literal ? data.float() : code > CODE.literal ? NaN : code - storage.bias;
    code = nextCode();
    return Number.isFinite(value) && value !== SYSTEM_MISSING ? value : '';
  }

  function readText(widths: readonly number[]): string {
    const bytes: number[] = [];
    for (const width of widths) {
      for (let left = width; left > 0; left -= 8) {
        if (code === CODE.end) throw damagedSpssFile();
        const slot = code === CODE.literal ? data.take(8) : new Uint8Array(8).fill(0x20);
        bytes.push(...slot.subarray(0, left));
        code = nextCode();
      }
    }
    return decode(Uint8Array.from(bytes));
  }

  const rows: SpssValue[][] = [];
  while (code !== CODE.end && rows.length !== storage.cases) {
    rows.push(variables.map(({ widths }) => (widths.length === 0 ? readNumber() : readText(widths))));
    checkCount(rows.length, MAX_ROWS, 'rows');
    checkCount(rows.length * variables.length, MAX_CELLS, 'cells');
  }
  if (rows.length < storage.cases) throw damagedSpssFile();
  return rows;
}

/** Codes come in eights, each followed by the slots that its `literal` codes stand for. */
function codeReader(data: SpssBytes, { compression }: Storage): () => number {
  if (compression === COMPRESSION.none) return () => (data.isAtEnd ? CODE.end : CODE.literal);
  let [at, end] = [0, 0];
  return () => {
    for (;;) {
      if (at === end) {
        if (data.isAtEnd) return CODE.end;
        [at, end] = [data.skip(8), data.at];
      }
      const code = data.bytes[at++];
      if (code !== CODE.padding) return code;
    }
  };
}

function unzipBlocks(file: SpssBytes): Uint8Array {
  file.skip(8);
  const trailer = file.over(file.bytes);
  trailer.skip(file.long() + 20);
  const blocks: { zipped: Uint8Array; size: number }[] = [];
  for (let left = trailer.int(); left > 0; left--) {
    trailer.skip(8);
    const [start, size, zippedSize] = [trailer.long(), trailer.int(), trailer.int()];
    if (size < 0) throw damagedSpssFile();
    blocks.push({ zipped: file.bytes.subarray(start, start + zippedSize), size });
  }
  const total = blocks.reduce((sum, { size }) => sum + size, 0);
  checkFileSize(total, 'Unzipped, the file');
  const bytes = new Uint8Array(total);
  let at = 0;
  try {
    for (const { zipped, size } of blocks) unzlibSync(zipped, { out: bytes.subarray(at, (at += size)) });
  } catch {
    throw damagedSpssFile();
  }
  return bytes;
}
