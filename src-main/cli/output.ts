import { productName, type Model } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';

export const EXIT_FAILED_CHECK = 1;
export const EXIT_BAD_INPUT = 2;
export const EXIT_DEFECT = 70;

export interface TableColumn {
  title: string;
  align?: 'left' | 'right';
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

/** For the `covariates` field of every result. */
export function covariateNames({ covariates }: Model): string[] {
  return covariates.map(({ name }) => name);
}

export function covariatesLine(model: Model): string {
  const terms = model.products.length > 0 ? `; with ${model.products.map(productName).join(', ')}` : '';
  return `Covariates: ${covariateNames(model).join(', ') || 'none'}${terms}.`;
}

export function warn(message: string): void {
  process.stderr.write(`Warning: ${printable(message)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`Error: ${printable(message)}\n`);
}

/** Lines of aligned columns under a ruled header. Columns are right-aligned unless they say otherwise. */
export function tableLines(columns: readonly TableColumn[], rows: readonly (readonly string[])[]): string[] {
  const widths = columns.map(({ title }, at) =>
    rows.reduce((most, row) => Math.max(most, row[at].length), title.length),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, at) => (columns[at].align === 'left' ? cell.padEnd(widths[at]) : cell.padStart(widths[at])))
      .join('  ')
      .trimEnd();
  return [columns.map(({ title }) => title), widths.map((width) => '-'.repeat(width)), ...rows].map(line);
}

/** Puts the flag's name in front of any InputError that reading its value throws. */
export function readFlag<T>(flag: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${flag}: ${error.message}`, error.place);
    throw error;
  }
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EBUSY: 'it is in use by another program',
  ENOSPC: 'the disk is full',
};

export function fileError(action: 'read' | 'write', path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} “${path}”: ${FILE_FAULTS[code] ?? message}.`);
}

/** Text from a file must not drive the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
