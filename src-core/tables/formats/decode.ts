import iconv from 'iconv-lite';
import { InputError } from '../../errors.ts';
import { quote } from '../cells.ts';
import { ENCODINGS, type Findings } from '../types.ts';

const REPLACEMENT = '\uFFFD';
const WESTERN = ['windows-1252', 'macintosh'] as const;
const CODE_PAGES = Object.entries(ENCODINGS).filter(([name]) => !name.startsWith('utf'));

export interface Decoded {
  text: string;
  encoding: string;
}

export function decodeText(bytes: Uint8Array, chosen: string | undefined, findings: Findings): Decoded {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new InputError(`“${chosen}” is not a known encoding. Try utf-8, windows-1252 or macintosh.`);
  }
  const encoding = chosen ?? markedEncoding(bytes) ?? 'utf-8';
  const text = iconv.decode(bytes, encoding);
  if (!text.includes(REPLACEMENT) || (encoding === 'utf-8' && isUtf8(bytes))) return { text, encoding };
  if (chosen === undefined && encoding === 'utf-8' && !isMostlyUtf8(text))
    return guessCodePage(bytes, findings);

  const at = text.indexOf(REPLACEMENT);
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  findings.problems.push({
    message: `Line ${line} has a character that is not in the encoding ${encoding}, near ${quote(text.slice(Math.max(0, at - 12), at + 12))}. Type it again, or save the file as “CSV UTF-8”.`,
    place: { row: line },
    answers: [],
  });
  return { text, encoding };
}

function markedEncoding(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of every digit and separator.
  const zeros = [0, 0];
  const start = bytes.subarray(0, 2000);
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (zeros[1] > start.length / 5 && zeros[0] < zeros[1] / 5) return 'utf-16le';
  return zeros[0] > start.length / 5 && zeros[1] < zeros[0] / 5 ? 'utf-16be' : null;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 127) balance += text[index] === REPLACEMENT ? -1 : 1;
  }
  return balance >= 0;
}

/** Takes a Western code page only when it alone makes believable words. Anything else is a question. */
function guessCodePage(bytes: Uint8Array, findings: Findings): Decoded {
  const pieces = piecesBeyondAscii(bytes);
  const example = (encoding: string): string => quote(iconv.decode(pieces[0], encoding).trim());
  const believable = WESTERN.filter((encoding) =>
    pieces.every((piece) => looksWestern(iconv.decode(piece, encoding))),
  );
  const encoding = believable[0] ?? WESTERN[0];
  if (believable.length === 1) {
    findings.notes.push(
      `The file does not name its encoding. It was read as ${encoding}: ${example(encoding)}.`,
    );
  } else {
    const possible = CODE_PAGES.filter(([name]) =>
      believable.length > 0
        ? believable.some((western) => western === name)
        : pieces.every((piece) => !iconv.decode(piece, name).includes(REPLACEMENT)),
    );
    findings.problems.push({
      message: 'The file is not in UTF-8 and does not name its encoding. Which of these reads correctly?',
      place: {},
      answers: possible.map(([name, title]) => ({
        label: `Read it as ${title}: ${example(name)}`,
        choices: { encoding: name },
      })),
    });
  }
  return { text: iconv.decode(bytes, encoding), encoding };
}

/** The first cells that hold a byte above 127. No code page uses a separator's byte inside a character. */
function piecesBeyondAscii(bytes: Uint8Array): Uint8Array[] {
  const separators = new Set([...'\t\n\r,;"'].map((character) => character.charCodeAt(0)));
  const pieces: Uint8Array[] = [];
  let start = 0;
  let isBeyond = false;
  for (let index = 0; index <= bytes.length && pieces.length < 500; index++) {
    if (bytes[index] > 127) isBeyond = true;
    else if (index === bytes.length || separators.has(bytes[index])) {
      if (isBeyond) pieces.push(bytes.subarray(start, Math.min(index, start + 2000)));
      start = index + 1;
      isBeyond = false;
    }
  }
  return pieces;
}

const UNLIKELY_IN_WESTERN_TEXT = [
  /[^\t-~\u00A0À-ÖØ-öø-ÿŒœŠšŽž€£¥°±µ²³½§©®ºª«»¿¡´·×–—‘’“”„…•™]/u,
  /[À-ÿŒœŠšŽž]{3}/u,
  /\p{Ll}[À-ÞŒŠŽ]|\p{L}[À-ÞŒŠŽ]\p{Ll}|[à-ÿ]\p{Lu}/u,
  /\p{L}[€£¥±²³½§©®«»¿¡·×“”„…•™‘]\p{L}|[€£¥]\p{L}/u,
  /(?<!\p{L})(?![àáåéèíóôÀÉÈµºª])[^\P{L}A-Za-z](?!\p{L})/u,
];

function looksWestern(text: string): boolean {
  return !UNLIKELY_IN_WESTERN_TEXT.some((pattern) => pattern.test(text));
}

const NAMED_CODE_PAGES: Record<number, string> = { 1200: 'utf-16le', 10000: 'macintosh', 65001: 'utf-8' };

/** For formats that name their encoding by its number in Windows. */
export function encodingOfCodePage(codePage: number): string {
  const encoding: string = NAMED_CODE_PAGES[codePage] ?? `cp${codePage}`;
  return iconv.encodingExists(encoding) ? encoding : 'windows-1252';
}
