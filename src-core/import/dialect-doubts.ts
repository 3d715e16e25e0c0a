// Which of the reader's guesses about a file as a whole deserve a look.
import type { FilePreview } from './types.ts';

export const DIALECT_SETTINGS = ['sheet', 'encoding', 'separator', 'header', 'missing'] as const;
export type DialectSetting = (typeof DIALECT_SETTINGS)[number];

export function settingsInDoubt({ dialect, columns, headerRow }: FilePreview): DialectSetting[] {
  const { sheets, encoding, delimiter } = dialect;
  const lacksId = !columns.some(({ role }) => role === 'id');
  const doubts: Record<DialectSetting, boolean> = {
    sheet: sheets.length > 1,
    // Unicode can be told from the bytes. Any other encoding is a guess.
    encoding: encoding !== null && !encoding.startsWith('utf-'),
    separator:
      delimiter !== null &&
      (columns.length < 2 || (lacksId && columns.some(({ text }) => /[;,|\t]/.test(text)))),
    header: lacksId || headerRow === 0,
    missing: false,
  };
  return DIALECT_SETTINGS.filter((name) => doubts[name]);
}
