// Columns, in a file from anywhere, that say who consented, withdrew or did not finish.
import { formatList, plural } from '../../wording.ts';
import { idKey, quote, textOf } from '../cells.ts';
import { columnAnswer } from '../choices.ts';
import { HEADINGS, isConsentHeading, wordsOf } from '../columns/headings.ts';
import type { Cell, Choices, Heading, LeftOut, Problem, Status, Table } from '../types.ts';
import { looksLikeDate } from '../values/dates.ts';
import { agreementOf, TICK, yesOrNo } from '../values/levels.ts';
import { isBookkeeping } from './sources.ts';

export const STATUS_REASONS: Record<Status, string> = {
  refused: 'did not consent',
  unanswered: 'no consent recorded',
  withdrew: 'withdrew',
  rejected: 'rejected or screened out',
  unfinished: 'unfinished response',
};

const STATUS_WORDS: [RegExp, Status | null][] = [
  [
    /^(withdr[ae]wn?|consent (withdrawn|revoked)|dropped( out)?|drop ?out|opted out|declined|unsubscribed|zuruckgezogen)$/,
    'withdrew',
  ],
  [
    /^(rejected|screened ?out|screen ?out|disqualified|ineligible|excluded|over ?quota|abgelehnt)$/,
    'rejected',
  ],
  [
    /^(incomplete|partial(ly completed?)?|unfinished|abandoned|in progress|not (started|finished|completed?)|timed out|abgebrochen)$/,
    'unfinished',
  ],
  [/^(complete|completed|finished|submitted|approved|enrolled|eligible|active|ok|abgeschlossen)$/, null],
];

interface StatusColumn {
  heading: Heading;
  /** What each of its texts says against taking part. */
  statuses: Map<string, Status | null>;
}

export interface StatusColumns {
  columns: StatusColumn[];
  guesses: Problem[];
}

/** A column that the user has given a use is theirs, and leaves nobody out. */
export function findStatusColumns(table: Table, choices: Choices): StatusColumns {
  const found: StatusColumns = { columns: [], guesses: [] };
  for (const heading of table.headings) {
    const { role = 'ignored', asWritten } = choices.columns?.[heading.index] ?? {};
    const isFree = role === 'ignored' && !asWritten;
    const judge = isFree && !isBookkeeping(table, heading) ? judgeFor(heading) : null;
    if (!judge) continue;
    const cells = table.body.map((row) => textOf(table.rows[row - 1][heading.index]));
    const texts = [...new Set(cells)];
    const statuses = judge(texts);
    if (statuses) {
      const statusOf = new Map(texts.map((text, at) => [text, statuses[at]]));
      found.columns.push({
        heading,
        statuses: new Map(texts.map((text) => [text, statusOf.get(text) ?? null])),
      });
      const isUnclear = (row: number, at: number): boolean =>
        statusOf.get(cells[at]) === undefined &&
        !(at === 0 && cells[at].length > LONGEST_ANSWER) &&
        !choices.skipRows?.includes(row);
      found.guesses.push(...unclearRows(table, heading, table.body.filter(isUnclear)));
    }
    if (judge !== judgeConsent || !cells.includes('1') || !cells.includes('2')) continue;
    const rows = table.body.filter((row, at) => cells[at] === '2' && !choices.skipRows?.includes(row));
    if (rows.length === 0) continue;
    found.guesses.push({
      message: `Column ${quote(heading.name)} records consent as 1 and 2, and the file does not say which is no. Both were kept.`,
      place: { column: heading.name },
      answers: [{ label: 'Leave out the rows with 2', choices: { skipRows: rows } }],
    });
  }
  return found;
}

/** Anything longer in the first row is a description under the heading. */
const LONGEST_ANSWER = 20;

/** An answer that is neither yes nor no leaves nobody out, but must not pass for a yes unseen. */
function unclearRows(table: Table, { name, index }: Heading, rows: number[]): Problem[] {
  if (rows.length === 0) return [];
  const listed = rows.map((row) => `${row} (${quote(textOf(table.rows[row - 1][index]))})`);
  return [
    {
      message: `Column ${quote(name)} says who takes part, but is neither yes nor no in ${rows.length > 1 ? 'rows' : 'row'} ${formatList(listed, 8)}. They were kept.`,
      place: { column: name },
      answers: [{ label: 'Leave them out', choices: { skipRows: rows } }],
    },
  ];
}

/**
 * Gives a status for each text: null where it says nothing against taking part, and undefined where it is unclear.
 * Gives null instead if the values show that the column is about something else.
 */
type Judge = (texts: readonly string[]) => (Status | null | undefined)[] | null;

function judgeFor({ text, label }: Heading): Judge | null {
  const words = [text, label].map(wordsOf);
  const says = (pattern: RegExp): boolean => words.some((one) => pattern.test(one));
  if (says(HEADINGS.withdrawn)) return judgeFlag(true, 'withdrew');
  if (words.some((one) => one.length < 60 && HEADINGS.refusal.test(one))) return judgeFlag(true, 'refused');
  if (isConsentHeading(text, label)) return judgeConsent;
  if (says(HEADINGS.rejected)) return judgeFlag(true, 'rejected');
  if (says(HEADINGS.eligible)) return judgeFlag(false, 'rejected');
  if (says(HEADINGS.finished)) return judgeFlag(false, 'unfinished');
  return says(HEADINGS.status) ? judgeWords : null;
}

const judgeConsent: Judge = (texts) => {
  const answers = texts.map(agreementOf);
  const isGiven = answers.includes(true);
  if (!isGiven && !answers.includes(false)) return null;
  return texts.map((text, at) => {
    if (text === '') return isGiven ? 'unanswered' : null;
    // Consent coded as 1 and 2 gets a question of its own.
    if (answers[at] === null) return text === '2' && texts.includes('1') ? null : undefined;
    return answers[at] ? null : 'refused';
  });
};

/** A date says when it happened, and a yes or no may be followed by a remark. */
function flagOf(text: string): boolean | null {
  if (TICK.test(text) || (!/^\d+$/.test(text) && looksLikeDate(text))) return true;
  return yesOrNo(text) ?? (/^\p{L}{2,}\s*[-–,:(]/u.test(text) ? yesOrNo(wordsOf(text).split(' ')[0]) : null);
}

function judgeFlag(against: boolean, status: Status): Judge {
  return (texts) => {
    const answers = texts.map(flagOf);
    const others = texts.filter((text, at) => text !== '' && answers[at] === null);
    // Counts, amounts and categories: "withdrew" may be money, and "completed" a level of schooling.
    const isOther = others.some((text) => /^[^\p{L}]+$/u.test(text)) || (!against && others.length > 1);
    if (isOther || answers.every((answer) => answer === null)) return null;
    // Where nobody has finished, it is the study that is meant, and not the form.
    if (!against && !answers.includes(true)) return null;
    return answers.map((answer, at) =>
      answer === against ? status : answer === null && texts[at] !== '' ? undefined : null,
    );
  };
}

const judgeWords: Judge = (texts) => {
  const entries = texts.map((text) => STATUS_WORDS.find(([pattern]) => pattern.test(wordsOf(text))));
  return entries.some((entry) => entry?.[1]) ? entries.map((entry) => entry?.[1] ?? null) : null;
};

/** For each column that left someone out, the way to overrule it. */
export function statusGuesses(
  table: Table,
  columns: readonly StatusColumn[],
  leftOut: readonly LeftOut[],
): Problem[] {
  return columns.flatMap(({ heading: { index, name }, statuses }) => {
    const rows = leftOut.filter(
      ({ row, status }) => status && statuses.get(textOf(table.rows[row - 1][index])) === status,
    );
    if (rows.length === 0) return [];
    return {
      message: `Column ${quote(name)} was taken to say who takes part, and leaves out ${plural(rows.length, 'row')}.`,
      place: { column: name },
      answers: [columnAnswer('Keep those rows', index, { asWritten: true })],
    };
  });
}

/** A refusal stands for all of a person's rows, unless a later row of theirs says otherwise. */
export function statusFilter(
  table: Table,
  columns: readonly StatusColumn[],
  idColumn: Heading | null,
  keepUnfinished: boolean,
): (row: Cell[]) => Status | null {
  if (columns.length === 0) return () => null;
  const idOf = (row: Cell[]): string => (idColumn ? idKey(textOf(row[idColumn.index])) : '');
  const readers = columns.map(({ heading: { index }, statuses }) => {
    const latest = new Map<string, Status | null>();
    for (const number of table.body) {
      const row = table.rows[number - 1];
      const text = textOf(row[index]);
      if (text !== '' && idOf(row) !== '') latest.set(idOf(row), statuses.get(text) ?? null);
    }
    return (row: Cell[]): Status | null => {
      const [own = null, last] = [statuses.get(textOf(row[index])), latest.get(idOf(row))];
      if (isOptOut(last)) return last;
      return own === 'unanswered' && last === null ? null : own;
    };
  });
  const counts = (status: Status | null): boolean =>
    status !== null && !(keepUnfinished && isUnfinished(status));
  return (row) => readers.map((read) => read(row)).find(counts) ?? null;
}

export function isUnfinished(status: Status | null): boolean {
  return status === 'unfinished' || status === 'rejected';
}

export function isOptOut(status: Status | null | undefined): status is 'refused' | 'withdrew' {
  return status === 'refused' || status === 'withdrew';
}
