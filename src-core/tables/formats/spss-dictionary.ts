// The records that describe an SPSS file's variables, as the GNU PSPP developers' guide sets them out.
import iconv from 'iconv-lite';
import { checkCount, MAX_COLUMNS } from '../limits.ts';
import { encodingOfCodePage } from './decode.ts';
import { damagedSpssFile, type SpssBytes } from './spss-bytes.ts';

export type SpssValue = number | string;

export interface SpssVariable {
  name: string;
  label: string;
  /** The bytes of each piece in which a text is stored. None for a number. */
  widths: number[];
  formatType: number;
  formatWidth: number;
  labels: Map<SpssValue, string>;
  isUserMissing: (value: SpssValue) => boolean;
}

export interface Dictionary {
  variables: SpssVariable[];
  decode: (bytes: Uint8Array) => string;
}

/** As stored: the encoding of its texts is named only later in the file. */
interface StoredVariable {
  width: number;
  format: number;
  name: Uint8Array;
  label: Uint8Array;
  missing: Uint8Array[];
  hasMissingRange: boolean;
  labels: [value: Uint8Array, label: Uint8Array][];
}

const RECORD = { variable: 2, labels: 3, labelled: 4, document: 6, extension: 7, end: 999 };
const EXTENSION = { machine: 3, longNames: 13, longTexts: 14, encoding: 20, textLabels: 21, textMissing: 22 };
const CONTINUATION = -1;
/** A text longer than 255 bytes is stored as one variable for each 252 of them. */
const BYTES_A_PIECE = 252;

const roundUp = (length: number, unit: number): number => Math.ceil(length / unit) * unit;

export function readDictionary(file: SpssBytes): Dictionary {
  const slots: StoredVariable[] = [];
  const extensions = new Map<number, Uint8Array>();
  for (let type = file.int(); type !== RECORD.end; type = file.int()) {
    if (type === RECORD.variable) slots.push(readVariable(file));
    else if (type === RECORD.labels) readValueLabels(file, slots);
    else if (type === RECORD.document) file.skip(80 * file.int());
    else if (type === RECORD.extension) extensions.set(file.int(), file.take(file.int() * file.int()));
    else throw damagedSpssFile();
  }
  file.skip(4);

  const encoding = encodingOf(file, extensions);
  const decode = (bytes: Uint8Array): string => iconv.decode(bytes, encoding).replaceAll('\0', '').trimEnd();
  const extension = (kind: number): SpssBytes => file.over(extensions.get(kind) ?? new Uint8Array());
  const [longNames, longTexts] = [EXTENSION.longNames, EXTENSION.longTexts].map(
    (kind) =>
      new Map(
        decode(extension(kind).bytes)
          .split('\t')
          .map((pair) => pair.split('=') as [string, string]),
      ),
  );
  const stored = slots.filter(({ width }) => width !== CONTINUATION);
  const nameOf = ({ name }: StoredVariable): string => longNames.get(decode(name)) ?? decode(name);
  const byName = new Map(stored.map((variable) => [nameOf(variable).toLowerCase(), variable]));
  readTextExtras(extension(EXTENSION.textLabels), extension(EXTENSION.textMissing), (name) =>
    byName.get(decode(name).toLowerCase()),
  );

  const variables: SpssVariable[] = [];
  for (let at = 0; at < stored.length;) {
    const variable = stored[at];
    const count = Math.ceil(Number(longTexts.get(decode(variable.name)) ?? 1) / BYTES_A_PIECE);
    if (!(count >= 1)) throw damagedSpssFile();
    const valueOf = (bytes: Uint8Array): SpssValue =>
      variable.width ? decode(bytes) : file.over(bytes).float();
    const missing = variable.missing.map(valueOf);
    const [low, high] = variable.hasMissingRange ? missing : [];
    variables.push({
      name: nameOf(variable),
      label: decode(variable.label),
      widths: variable.width === 0 ? [] : stored.slice(at, at + count).map(({ width }) => width),
      formatType: (variable.format >> 16) & 0xff,
      formatWidth: (variable.format >> 8) & 0xff,
      labels: new Map(variable.labels.map(([value, label]) => [valueOf(value), decode(label)])),
      isUserMissing: (value) => missing.includes(value) || (value >= low && value <= high),
    });
    checkCount(variables.length, MAX_COLUMNS, 'columns');
    at += count;
  }
  if (variables.length === 0) throw damagedSpssFile();
  return { variables, decode };
}

function readVariable(file: SpssBytes): StoredVariable {
  const [width, hasLabel, missingCount, format] = [file.int(), file.int(), file.int(), file.int()];
  if (width < CONTINUATION || width > 255 || Math.abs(missingCount) > 3) throw damagedSpssFile();
  file.skip(4);
  const name = file.take(8);
  const length = hasLabel ? file.int() : 0;
  const label = file.take(roundUp(length, 4)).subarray(0, length);
  const missing = Array.from({ length: Math.abs(missingCount) }, () => file.take(8));
  return { width, format, name, label, missing, hasMissingRange: missingCount < 0, labels: [] };
}

function readValueLabels(file: SpssBytes, slots: readonly StoredVariable[]): void {
  const labels: StoredVariable['labels'] = [];
  for (let left = file.int(); left > 0; left--) {
    const [value, [length]] = [file.take(8), file.take(1)];
    labels.push([value, file.take(roundUp(length + 1, 8) - 1).subarray(0, length)]);
  }
  if (file.int() !== RECORD.labelled) throw damagedSpssFile();
  for (let left = file.int(); left > 0; left--) {
    const variable = slots[file.int() - 1];
    if (!variable) throw damagedSpssFile();
    variable.labels = variable.labels.concat(labels);
  }
}

/** Texts wider than eight bytes have their labels and missing values in records of their own. */
function readTextExtras(
  labels: SpssBytes,
  missing: SpssBytes,
  find: (name: Uint8Array) => StoredVariable | undefined,
): void {
  const counted = (record: SpssBytes): Uint8Array => record.take(record.int());
  while (!labels.isAtEnd) {
    const variable = find(counted(labels));
    labels.skip(4);
    for (let left = labels.int(); left > 0; left--) {
      const [value, label] = [counted(labels), counted(labels)];
      variable?.labels.push([value, label]);
    }
  }
  while (!missing.isAtEnd) {
    const [variable, [count], length] = [find(counted(missing)), missing.take(1), missing.int()];
    for (let at = 0; at < count; at++) {
      // Older PSPP repeats the length before each value.
      if (at > 0 && missing.int() !== length) missing.at -= 4;
      const value = missing.take(length);
      variable?.missing.push(value);
    }
  }
}

function encodingOf(file: SpssBytes, extensions: ReadonlyMap<number, Uint8Array>): string {
  const named: string = new TextDecoder().decode(extensions.get(EXTENSION.encoding));
  if (named !== '' && iconv.encodingExists(named)) return named;
  const machine = extensions.get(EXTENSION.machine);
  return encodingOfCodePage(machine ? file.over(machine.subarray(28)).int() : 1252);
}
