// Reads a file into people and columns, in steps that each have a folder: formats, rows, columns, values.
import { formatList } from '../wording.ts';
import { headingKey, quote } from './cells.ts';
import { columnAnswer } from './choices.ts';
import { describeColumns } from './columns/describe.ts';
import { BID_HEADINGS, wordsOf } from './columns/headings.ts';
import { checkBidColumns } from './columns/prices.ts';
import { keyCandidates, keyQuestion, type Profile } from './columns/roles.ts';
import { checkLastRow } from './rows/non-person-rows.ts';
import { cellsOf, findRecords, firstCells } from './rows/records.ts';
import { checkShortRows } from './rows/short-rows.ts';
import { SOURCES } from './rows/sources.ts';
import { findStatusColumns, isUnfinished, statusGuesses } from './rows/status.ts';
import type {
  Choices,
  Column,
  ColumnChoice,
  Findings,
  Heading,
  Problem,
  Purpose,
  Reading,
  Role,
  Table,
} from './types.ts';
import { checkCurrencyColumn, DEFAULT_CURRENCY, settleCurrency } from './values/amounts.ts';
import { listDoubt, settleOptions } from './values/check-all.ts';
import { provenMarks } from './values/decimal-marks.ts';
import { missingWords, type MissingWords } from './values/missing.ts';
import { missingLevelDoubt, readValues } from './values/values.ts';

const READ_AS_TEXT: Role[] = ['id', 'passcode', 'time', 'ignored'];

/** Reads a table as people. What is wrong with it is listed and not thrown, so that a preview can show it all. */
export function readPeople(table: Table, choices: Choices, purpose: Purpose): Reading {
  const findings: Findings = { problems: [...table.problems], notes: [...table.notes] };
  const keys = findKeys(table, choices, purpose, findings);
  // In a file of outcomes, a column such as “completed” may be the very thing that was measured.
  const status = purpose.guess.includes('outcome')
    ? { columns: [], guesses: [] }
    : findStatusColumns(table, choices);
  const records = findRecords(table, keys.id, status.columns, choices, findings);
  const guesses = [...statusGuesses(table, status.columns, records.leftOut), ...status.guesses];
  if (records.ids.length === 0) {
    const reasons = new Set(
      records.leftOut.filter(({ row }) => row > table.headerRow).map(({ reason }) => reason),
    );
    const message =
      table.body.length > 0
        ? `Every row of the table was left out: ${formatList([...reasons], 4)}.`
        : 'The table has no rows of people.';
    findings.problems.push({ message, place: {}, answers: guesses.flatMap(({ answers }) => answers) });
  }

  const missingIn = missingWords(table.headings, choices, findings);
  const gathered = firstCells(table, records, table.headings);
  const found = table.headings.map((heading) => {
    const { column: cells, conflict } = cellsOf(
      table,
      records,
      heading,
      gathered[heading.index],
      choices.repeats,
    );
    const key = heading === keys.id ? 'id' : heading === keys.bid ? 'bid' : undefined;
    const settled = key ?? choices.columns?.[heading.index]?.role;
    const isStatus = status.columns.some((column) => column.heading === heading);
    return { heading, cells, missing: missingIn(heading), settled, isStatus, conflict };
  });
  const parts = describeColumns(found, table, choices, purpose).map((part, at) => ({
    ...found[at],
    ...part,
  }));
  const columns = parts.map(({ column }) => column);
  keepFirstGuess(columns, choices);
  checkTargets(columns, findings);
  if (purpose.require === 'outcome' && !columns.some(({ role }) => role === 'outcome')) {
    findings.problems.push(keyQuestion(table, 'outcome', []));
  }

  const bids = parts.find(({ column }) => column.role === 'bid');
  const currency = bids
    ? settleCurrency(bids.profile, purpose.currency, findings)
    : (purpose.currency ?? DEFAULT_CURRENCY);
  const currencies = parts.find(({ column }) => headingKey(column.text) === 'currency');
  if (bids && currencies) checkCurrencyColumn(currencies.profile.column, currency, findings);
  if (bids) checkShortRows(table, records.rows, bids.column, choices, findings);
  const isBidAskedFor = findings.problems.some(({ place }) => place.column === 'bid');
  if (bids || (purpose.guess.includes('bid') && !isBidAskedFor)) {
    const numeric = parts.filter(({ profile }) => profile.scan.count > 0).map(({ column }) => column);
    checkBidColumns(bids?.column, numeric, currency, findings);
  }
  // The bids are no evidence here: how a covariate is read must not depend on what anyone bid.
  const elsewhere = new Set(
    parts.flatMap(({ profile, column }) =>
      column.type === 'number' && column.reason === null && column.role !== 'bid'
        ? provenMarks(profile.scan)
        : [],
    ),
  );
  for (const { profile, column, conflict, missing } of parts) {
    if (READ_AS_TEXT.includes(column.role)) continue;
    if (conflict) findings.problems.push(conflict);
    const clues = {
      chosen: choices.columns?.[column.index]?.decimal,
      fallback: choices.decimal,
      elsewhere,
      delimiter: table.dialect.delimiter,
      neverGrouped: table.source === 'REDCap',
    };
    Object.assign(
      column,
      readValues(
        profile,
        column.role,
        column.type,
        { choices, missing, clues, currency, today: purpose.today },
        findings,
      ),
    );
    const choice = choices.columns?.[column.index] ?? {};
    const lists = column.type === 'category' && profile.notation?.lists;
    if (lists) {
      const { parts: options, guess } = settleOptions(column, lists, choice, purpose.known ?? []);
      column.parts = options;
      guesses.push(guess);
    } else {
      const guess = guessAbout(column, profile, missing, table, choice);
      if (guess) guesses.push(guess);
    }
  }
  const lastRow = records.rows.at(-1);
  if (lastRow !== undefined && !choices.keepRows?.includes(lastRow)) {
    const used = parts.filter(({ column }) => column.values.length > 0 && column.type === 'number');
    checkLastRow(
      lastRow,
      used.map(({ column, profile }) => ({ name: column.name, scan: profile.scan })),
      findings,
    );
  }
  noteBidsAsCovariates(columns, findings);
  if (table.source === 'REDCap') noteCodes(columns, choices, findings);

  const { dialect, source, headerRow } = table;
  const { ids, rows, leftOut } = records;
  const marksUnfinished =
    Boolean(source && SOURCES[source].unfinished) ||
    status.columns.some(({ statuses }) => [...statuses.values()].some(isUnfinished));
  return {
    ...findings,
    guesses,
    marksUnfinished,
    dialect,
    source,
    headerRow,
    currency,
    ids,
    rows,
    leftOut,
    columns,
  };
}

function guessAbout(
  column: Column,
  profile: Profile,
  missing: MissingWords,
  table: Table,
  choice: ColumnChoice,
): Problem | null {
  const { message, answers = [] } = profile.notation ?? {};
  if (message) return { message, answers, place: { column: column.name } };
  if (column.role !== 'covariate') return null;
  if (column.type === 'category') return missingLevelDoubt(profile, column.values, missing);
  return choice.type || choice.decimal || choice.asWritten ? null : listDoubt(profile, table);
}

function findKeys(
  table: Table,
  choices: Choices,
  purpose: Purpose,
  findings: Findings,
): Record<'id' | 'bid', Heading | null> {
  const ids = keyCandidates(table, 'id', choices);
  const isNumbered = purpose.mayNumberRows && choices.numberRows;
  if (ids.length !== 1 && !isNumbered) {
    const question = keyQuestion(table, 'id', ids);
    if (purpose.mayNumberRows)
      question.answers.unshift({ label: 'The file has no IDs', choices: { numberRows: true } });
    findings.problems.push(question);
  }
  const bids = keyCandidates(table, 'bid', choices).filter(
    (heading) =>
      !ids.includes(heading) && (purpose.guess.includes('bid') || choices.columns?.[heading.index]?.role),
  );
  if (bids.length > 1 || (bids.length === 0 && purpose.require === 'bid')) {
    findings.problems.push(keyQuestion(table, 'bid', bids));
  }
  return { id: ids.length === 1 ? ids[0] : null, bid: bids.length === 1 ? bids[0] : null };
}

/** A person has one e-mail address, phone number and bank account: the chosen column's, or else the first. */
function keepFirstGuess(columns: readonly Column[], choices: Choices): void {
  for (const role of ['email', 'phone', 'accountHolder', 'iban'] as const) {
    const rivals = columns.filter((column) => column.role === role);
    const kept = rivals.find(({ index }) => choices.columns?.[index]?.role) ?? rivals[0];
    for (const column of rivals) if (column !== kept) column.role = 'ignored';
  }
}

function checkTargets(columns: readonly Column[], findings: Findings): void {
  const seen = new Map<string, Column>();
  for (const column of columns) {
    if (column.role !== 'covariate' && column.role !== 'outcome') continue;
    const earlier = seen.get(headingKey(column.target));
    seen.set(headingKey(column.target), column);
    if (!earlier) continue;
    findings.problems.push({
      message: `Columns ${quote(earlier.name)} and ${quote(column.name)} would both become ${quote(column.target)}.`,
      place: { column: column.name },
      answers: [earlier, column].map(({ name, index }) =>
        columnAnswer(`Ignore ${quote(name)}`, index, { role: 'ignored' }),
      ),
    });
  }
}

/** Nothing in a REDCap export tells a category's codes from a count. */
function noteCodes(columns: readonly Column[], choices: Choices, findings: Findings): void {
  const coded = columns.filter(({ role, type, index, values }) => {
    if (role !== 'covariate' || type !== 'number' || choices.columns?.[index]?.type) return false;
    const levels = [...new Set(values)].filter((value) => value !== null);
    return (
      levels.length > 2 &&
      levels.every((level) => Number.isInteger(level) && Number(level) >= 0 && Number(level) <= 9)
    );
  });
  if (coded.length === 0) return;
  findings.notes.push(
    `REDCap writes categories as numeric codes. If that goes for ${formatList(
      coded.map(({ name }) => quote(name)),
      6,
    )}, mark it as a category: it was read as a number.`,
  );
}

function noteBidsAsCovariates(columns: readonly Column[], findings: Findings): void {
  for (const { role, name, text, label } of columns) {
    if (
      role !== 'covariate' ||
      !BID_HEADINGS.some((bid) => bid.test(wordsOf(text)) || bid.test(wordsOf(label)))
    )
      continue;
    findings.notes.push(
      `Column ${quote(name)} seems to hold bids. As a covariate it would let people gain by bidding dishonestly.`,
    );
  }
}
