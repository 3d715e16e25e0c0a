import { textOf } from '../cells.ts';
import { wordsOf } from '../columns/headings.ts';
import type { Cell, Heading, SourceName, Table } from '../types.ts';

interface Source {
  /** Whether a header is this tool's, given each heading as `wordsOf` spells it. */
  matches: (headings: string[]) => boolean;
  /** Columns about the response and not the person. */
  bookkeeping: RegExp;
  /** More of them, where it takes the heading as written or the other headings to tell. */
  isAlsoBookkeeping?: (text: string, headings: readonly Heading[]) => boolean;
  /** Matches, as written, the heading of a box for “other” or a comment. */
  freeText?: RegExp;
  /** What the tool puts in front of a question's own name. */
  prefix?: RegExp;
  /** Where the tool keeps the person's ID, the best first. */
  ids: RegExp[];
  /** Why a row is not a real response. */
  notReal?: RowTest;
  unfinished?: RowTest;
}

/** `cell` finds a column by its words, and gives its text in lower case. `has` says whether there is one. */
type RowTest = (cell: (words: string) => string, has: (words: string) => boolean) => string | null;

const UNFINISHED = 'unfinished response';
const SAYS_NO = /^(0|f|false|falsch|faux|falso|no|nein)$/;
const SAYS_YES = /^(1|t|true|wahr)$/;
const LIME_SUBMITTED = ['submitdate', 'date submitted', 'datum abgeschickt'];

const hasAll = (headings: string[], ...wanted: string[]): boolean =>
  wanted.every((one) => headings.includes(one));

export const SOURCES: Record<SourceName, Source> = {
  Qualtrics: {
    matches: (headings) =>
      hasAll(headings, 'response id', 'start date') &&
      ['finished', 'recorded date', 'response set'].some((one) => headings.includes(one)),
    bookkeeping:
      /^((start|end|recorded) date|status|ip ?address|progress|duration in seconds|finished|response (id|set)|external (data )?reference|location \w+|distribution channel|user language|q (recaptcha|relevant|ballot|total|url).*)$| (first click|last click|page submit|click count|topics)$/,
    isAlsoBookkeeping: (text) =>
      /^Q_[A-Z]|_DO(_|$)|^DO-[A-Z]+-|_(Browser|Version|Operating System|Resolution)$/.test(text),
    freeText: /_TEXT$/,
    ids: [/^external (data )?reference$/, /^response id$/],
    notReal(cell) {
      // The status is a label or a code, by the export's settings.
      if (/preview|vorschau|test|^(1|2|17)$/.test(cell('status'))) return 'a survey preview';
      if (/^(preview|test)$/.test(cell('distribution channel'))) return 'a survey preview';
      return /spam|^(8|9|12)$/.test(cell('status')) ? 'marked as spam' : null;
    },
    unfinished(cell) {
      if (/^(screened|quotamet)$/.test(cell('q terminate flag'))) return 'screened out';
      return SAYS_NO.test(cell('finished')) ? UNFINISHED : null;
    },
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
  LimeSurvey: {
    matches: (headings) =>
      [
        /^(submitdate|date submitted|datum abgeschickt)$/,
        /^(last ?page|letzte seite)$/,
        /^start ?(language|sprache)$/,
      ].filter((pattern) => headings.some((one) => pattern.test(one))).length > 1,
    bookkeeping:
      /^((response |antwort )?id|submitdate|date (submitted|started|last action)|datum (abgeschickt|gestartet|letzte aktivitat)|last ?page|letzte seite|start ?(language|sprache)|seed|zufallsgeneratorstartwert|token|access code|zugangscode|startdate|datestamp|ipaddr|ip address|refurl|referrer url|interviewtime|total time|gesamtzeit)$|^group time\d+$|^((group|question) time|gruppenzeit|fragenzeit)\b/,
    // With timings saved, the question `age` gets a column `ageTime`.
    isAlsoBookkeeping: (text, headings) =>
      text.endsWith('Time') &&
      headings
        .slice(
          0,
          headings.findIndex((other) => other.text === text),
        )
        .some((other) => other.text === 'interviewtime'),
    freeText: /\[(other|\w*comment)\]$/i,
    ids: [/^(response |antwort )?id$/],
    unfinished: (cell, has) =>
      LIME_SUBMITTED.some((words) => has(words) && cell(words) === '') ? UNFINISHED : null,
  },
  'SoSci Survey': {
    matches: (headings) =>
      headings.includes('case') && ['questnnr', 'lastdata', 'maxpage'].some((one) => headings.includes(one)),
    bookkeeping:
      /^(case|serial|ref|questnnr|mode|language|started|time\d{3}|time (sum|rsi)|mailsent|lastdata|status|finished|q viewer|lastpage|maxpage|missing|missrel|deg (time|miss)|degrade|[a-z]{2}\d\d cp)$/,
    ids: [/^serial$/, /^case$/],
    notReal: (cell) =>
      /^(pretest|orientation|admin|debug)$/.test(cell('mode')) ? 'a test of the survey' : null,
    unfinished: (cell) => (SAYS_NO.test(cell('finished')) ? UNFINISHED : null),
  },
  SurveyMonkey: {
    matches: (headings) => hasAll(headings, 'respondent id', 'collector id'),
    bookkeeping:
      /^((respondent|collector) id|(start|end) date|date (created|modified)|ip address|custom data( \d+)?|custom \d+)$/,
    ids: [/^respondent id$/],
  },
  oTree: {
    matches: (headings) => hasAll(headings, 'participant id in session', 'participant code'),
    bookkeeping:
      /^participant (id in session|code|label|is bot|index in pages|max page index|current (app|page) name|round number|ip address|time started( utc)?|visited|mturk \w+ id|payoff.*)$|^session |\b(player (id in group|role|payoff)|group id in subsession|subsession round number)$/,
    isAlsoBookkeeping: (text) => /(^|\.)(group|subsession)\./.test(text),
    prefix: /^(\w+\.\d+\.)?player\./,
    ids: [/^participant code$/],
    notReal(cell) {
      if (SAYS_YES.test(cell('participant is bot'))) return 'a bot';
      return SAYS_NO.test(cell('participant visited')) ? 'a seat that nobody took' : null;
    },
    unfinished: (cell) =>
      parseInt(cell('participant index in pages')) < parseInt(cell('participant max page index'))
        ? UNFINISHED
        : null,
  },
  MTurk: {
    matches: (headings) => hasAll(headings, 'worker id', 'assignment id', 'assignment status'),
    bookkeeping:
      /^(hit ?(type )?id|title|description|keywords|reward|(creation|accept|submit|(auto )?approval|rejection) time|max assignments|requester (annotation|feedback)|.* in seconds|expiration|number of similar hits|(assignment|worker) id|assignment status|(lifetime|last\d+ ?days) approval rate|approve|reject|input .*|answer survey ?code)$/,
    prefix: /^Answer\./,
    ids: [/^worker id$/],
    unfinished: (cell) => (cell('assignment status') === 'rejected' ? 'assignment rejected' : null),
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

export function isBookkeeping({ source, headings }: Table, { text }: Heading): boolean {
  if (source === null) return false;
  const { bookkeeping, isAlsoBookkeeping } = SOURCES[source];
  return bookkeeping.test(wordsOf(text)) || Boolean(isAlsoBookkeeping?.(text, headings));
}

/** Gives the reason to leave a row out, going by what the tool says of it. */
export function responseFilter(table: Table, keepUnfinished: boolean): (row: Cell[]) => string | null {
  if (table.source === null) return () => null;
  const { notReal, unfinished } = SOURCES[table.source];
  const indexes = new Map(table.headings.map(({ text, index }) => [wordsOf(text), index] as const).reverse());
  const has = (words: string): boolean => indexes.has(words);
  return (row) => {
    const cell = (words: string): string => textOf(row[indexes.get(words) ?? -1]).toLowerCase();
    return notReal?.(cell, has) ?? (keepUnfinished ? null : (unfinished?.(cell, has) ?? null));
  };
}
