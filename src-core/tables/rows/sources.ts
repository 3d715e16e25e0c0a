import { textOf } from '../cells.ts';
import { wordsOf } from '../columns/headings.ts';
import type { Cell, Heading, SourceName, Table } from '../types.ts';

interface Source {
  /** Whether a header is this tool's, given each heading as `wordsOf` spells it. */
  matches: (headings: string[]) => boolean;
  /** Columns about the response and not the person. */
  bookkeeping: RegExp;
  /** Where the tool keeps the person's ID, the best first. */
  ids: RegExp[];
  /** Why a row is not a real response. `cell` finds a column by its words, and gives its text in lower case. */
  notReal?: (cell: (words: string) => string) => string | null;
  unfinished?: (cell: (words: string) => string) => string | null;
}

const hasAll = (headings: string[], ...wanted: string[]): boolean =>
  wanted.every((one) => headings.includes(one));

export const SOURCES: Record<SourceName, Source> = {
  Qualtrics: {
    matches: (headings) =>
      hasAll(headings, 'response id', 'start date') &&
      ['finished', 'recorded date', 'response set'].some((one) => headings.includes(one)),
    bookkeeping:
      /^((start|end|recorded) date|status|ip ?address|progress|duration in seconds|finished|response (id|set)|external (data )?reference|location \w+|distribution channel|user language|q (recaptcha|relevant|ballot|total|url).*)$| (first click|last click|page submit|click count|topics)$/,
    ids: [/^external (data )?reference$/, /^response id$/],
    notReal(cell) {
      // The status is a label or a code, by the export's settings.
      if (/preview|vorschau|test|^(1|2|17)$/.test(cell('status'))) return 'a survey preview';
      if (/^(preview|test)$/.test(cell('distribution channel'))) return 'a survey preview';
      return /spam|^(8|9|12)$/.test(cell('status')) ? 'marked as spam' : null;
    },
    unfinished: (cell) =>
      /^(0|false|falsch|faux|falso)$/.test(cell('finished')) ? 'unfinished response' : null,
  },
  REDCap: {
    matches: (headings) =>
      headings.some((one) => one.startsWith('redcap ')) ||
      (/\bid$/.test(headings[0]) && headings.includes('event name')) ||
      (headings[0] === 'record id' && headings.some((one) => /\bcomplete$/.test(one))),
    bookkeeping:
      /^redcap |\b(complete|timestamp)$|^(event name|repeat (instrument|instance)|data access group)$/,
    ids: [],
  },
  Prolific: {
    matches: (headings) =>
      hasAll(headings, 'participant id', 'status') &&
      (headings.includes('submission id') || headings.includes('session id')),
    bookkeeping:
      /^((submission|session) id|status|.* at|.* date ?time|time taken|completion code|entered code|total (approvals|rejections)|approval rate|num \w+|prolific score)$/,
    ids: [/^participant id$/],
    unfinished: (cell) =>
      /^(returned|timed.out|rejected|screened.out|active)$/.test(cell('status'))
        ? `submission ${cell('status')}`
        : null,
  },
  'Microsoft Forms': {
    matches: (headings) =>
      headings[0] === 'id' &&
      (hasAll(headings, 'start time', 'completion time') ||
        hasAll(headings, 'startzeit', 'fertigstellungszeit')),
    bookkeeping:
      /^(id|(start|completion|last modified) time|startzeit|fertigstellungszeit|total points|quiz feedback)$/,
    ids: [],
  },
  'Google Forms': {
    matches: (headings) => /^(timestamp|zeitstempel|horodateur|marca temporal)$/.test(headings[0]),
    bookkeeping: /^(timestamp|zeitstempel|horodateur|marca temporal|total score)$/,
    ids: [],
  },
};

export function recogniseSource(header: readonly Cell[]): SourceName | null {
  const headings = header.map((cell) => wordsOf(textOf(cell)));
  return (Object.keys(SOURCES) as SourceName[]).find((name) => SOURCES[name].matches(headings)) ?? null;
}

/** How many header rows a Qualtrics export has, going by what they hold; 0 for any other file. */
export function qualtricsHeaderRows([first = [], second = [], third = []]: readonly Cell[][]): number {
  const isImportIds = (row: Cell[]): boolean => row.some((cell) => /^\{["']ImportId["']/.test(textOf(cell)));
  if (isImportIds(third)) return 3;
  if (textOf(first[0]) === 'V1' && wordsOf(textOf(second[0])) === 'response id') return 2;
  if (recogniseSource(first) !== 'Qualtrics') return 0;
  // People often delete the extra rows. A response has a date where a row of labels has a word.
  const startDate = textOf(second[first.findIndex((cell) => wordsOf(textOf(cell)) === 'start date')]);
  return /^\D+$/.test(startDate) ? 2 : 1;
}

export function isBookkeeping({ source }: Table, heading: Heading): boolean {
  return source !== null && SOURCES[source].bookkeeping.test(wordsOf(heading.text));
}

/** Gives the reason to leave a row out, going by what the tool says of it. */
export function responseFilter(table: Table, keepUnfinished: boolean): (row: Cell[]) => string | null {
  if (table.source === null) return () => null;
  const { notReal, unfinished } = SOURCES[table.source];
  const indexes = new Map(table.headings.map(({ text, index }) => [wordsOf(text), index] as const).reverse());
  return (row) => {
    const cell = (words: string): string => textOf(row[indexes.get(words) ?? -1]).toLowerCase();
    return notReal?.(cell) ?? (keepUnfinished ? null : (unfinished?.(cell) ?? null));
  };
}
