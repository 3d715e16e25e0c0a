import { MAX_PEOPLE } from '../../limits.ts';
import { formatList, plural } from '../../wording.ts';
import {
  cellProblem,
  idKey,
  isBlank,
  isSpreadsheetError,
  quote,
  textOf,
  type ColumnCells,
} from '../cells.ts';
import { skipRowAnswer } from '../choices.ts';
import { checkCount } from '../limits.ts';
import type { Answer, Cell, Choices, Findings, Heading, LeftOut, Problem, Table } from '../types.ts';
import { whyNoPerson } from './non-person-rows.ts';
import { responseFilter } from './sources.ts';
import { STATUS_REASONS, statusFilter, type StatusColumns } from './status.ts';
import { doubtfulRowQuestion, summaryJudge } from './summaries.ts';

/** Which rows are people. */
export interface Records {
  ids: string[];
  rows: number[];
  /** REDCap spreads a person over several rows: the further ones, by the person's position. */
  furtherRows: Map<number, number[]>;
  leftOut: LeftOut[];
}

const DAMAGED_ID = /^\d[.,]\d+E\+\d+$/i;

const REPEAT_ANSWERS: Answer[] = [
  { label: 'Use each person’s last row', choices: { repeats: 'last' } },
  { label: 'Use each person’s first row', choices: { repeats: 'first' } },
];

/** Without an ID column the rows are numbered, so that the rest of the file can still be shown. */
export function findRecords(
  table: Table,
  idColumn: Heading | null,
  statusColumns: StatusColumns['columns'],
  choices: Choices,
  findings: Findings,
): Records {
  const records: Records = { ids: [], rows: [], furtherRows: new Map(), leftOut: [...table.leftOut] };
  const positions = new Map<string, number>();
  const skipped = new Set(choices.skipRows);
  const kept = new Set(choices.keepRows);
  const whyNoResponse = responseFilter(table, choices.keepUnfinished ?? false);
  const statusOf = statusFilter(table, statusColumns, idColumn, choices.keepUnfinished ?? false);
  const judge = summaryJudge(table, idColumn, kept);
  const doubtful: number[] = [];
  const withoutId: number[] = [];
  const repeats: [earlier: number, later: number][] = [];
  const digits = Math.max(3, String(table.body.length).length);

  table.body.forEach((row, position) => {
    const cells = table.rows[row - 1];
    const id = idColumn
      ? textOf(cells[idColumn.index])
      : `P${String(records.ids.length + 1).padStart(digits, '0')}`;
    const verdict = kept.has(row) ? null : (whyNoPerson(table, position, idColumn) ?? judge(position));
    if (verdict === 'doubtful' && !skipped.has(row)) doubtful.push(row);
    const nonPerson = verdict === 'doubtful' ? null : verdict;
    const status = nonPerson === null ? statusOf(cells) : null;
    const reason = skipped.has(row)
      ? 'left out on request'
      : kept.has(row)
        ? null
        : (nonPerson ?? whyNoResponse(cells) ?? (status && STATUS_REASONS[status]));
    const key = idKey(id);
    const earlier = positions.get(key);
    if (reason !== null) {
      records.leftOut.push({
        row,
        id: nonPerson === null && idColumn && id !== '' ? id : null,
        reason,
        canKeep: true,
        ...(status && { status }),
      });
    } else if (id === '') {
      withoutId.push(row);
      records.leftOut.push({ row, id: null, reason: 'no ID' });
    } else if (earlier === undefined) {
      positions.set(key, records.ids.length);
      records.ids.push(id);
      records.rows.push(row);
      checkCount(records.ids.length, MAX_PEOPLE, 'people');
    } else if (table.source === 'REDCap') {
      const further = records.furtherRows.get(earlier) ?? [];
      further.push(row);
      records.furtherRows.set(earlier, further);
    } else {
      const earlierRow = records.rows[earlier];
      repeats.push([earlierRow, row]);
      if (choices.repeats === 'last') [records.rows[earlier], records.ids[earlier]] = [row, id];
      const [dropped, counted] = choices.repeats === 'last' ? [earlierRow, row] : [row, earlierRow];
      records.leftOut.push({ row: dropped, id: null, reason: `same ID as row ${counted}` });
    }
  });

  // Someone who gave up once and then finished has not been left out.
  records.leftOut = records.leftOut
    .map((entry) => (entry.id !== null && positions.has(idKey(entry.id)) ? { ...entry, id: null } : entry))
    .sort((a, b) => a.row - b.row);
  for (const row of doubtful.slice(0, 20)) findings.problems.push(doubtfulRowQuestion(table, row, idColumn));
  if (idColumn) {
    checkIds(cellsOf(table, records, idColumn, firstCells(table, records, [idColumn])[0]).column, findings);
    if (withoutId.length > 0 && !choices.skipWithoutId)
      findings.problems.push(noIdProblem(idColumn, withoutId));
    if (repeats.length > 0 && !choices.repeats)
      findings.problems.push(repeatProblem(table, idColumn, repeats));
  }
  return records;
}

function checkIds(column: ColumnCells, findings: Findings): void {
  if (column.cells.length > 0 && column.cells.every((cell) => /^\d+[.,]0$/.test(textOf(cell)))) {
    findings.notes.push(
      `Every ID ends in a decimal zero, like ${quote(textOf(column.cells[0]))}. IDs are text, so the ending was kept.`,
    );
  }
  const isDamaged = (cell: Cell): boolean =>
    typeof cell === 'number' ? Math.abs(cell) >= 1e15 : DAMAGED_ID.test(textOf(cell));
  const faults: [(cell: Cell) => boolean, string][] = [
    [
      isDamaged,
      'is an ID that a spreadsheet has rounded. Format the column as text, and enter the IDs again.',
    ],
    [(cell) => isSpreadsheetError(textOf(cell)) || cell === '#N/A', 'is a spreadsheet error, not an ID.'],
    [
      (cell) => /^.{101}|[\t\n\r]/s.test(textOf(cell)),
      'is not an ID, which is one line of up to 100 characters.',
    ],
  ];
  // Letters and digits alone are none of these.
  const isPlain = (cell: Cell): boolean => typeof cell === 'string' && /^\w{1,100}$/.test(cell);
  if (column.cells.every(isPlain)) return;
  for (const [isFaulty, fault] of faults) {
    const at = column.cells.findIndex(isFaulty);
    if (at >= 0) findings.problems.push(cellProblem(column, at, fault, [skipRowAnswer(column.rows[at])]));
  }
}

function noIdProblem({ name }: Heading, [row, ...others]: number[]): Problem {
  const more =
    others.length > 0
      ? ` The same goes for ${others.length === 1 ? 'row' : 'rows'} ${formatList(others.map(String), 5)}.`
      : '';
  return {
    message: `Row ${row}, column ${quote(name)}: the ID is empty.${more}`,
    place: { row, column: name, value: '' },
    answers: [{ label: 'Leave out the rows with no ID', choices: { skipWithoutId: true } }],
  };
}

function repeatProblem(table: Table, { index, name }: Heading, repeats: [number, number][]): Problem {
  const [earlier, row] = repeats[0];
  const column = { index, name, cells: [table.rows[row - 1][index]], rows: [row] };
  const more = repeats.length > 1 ? ` In all, ${plural(repeats.length, 'row')} repeat an ID.` : '';
  return cellProblem(column, 0, `is a duplicate of the ID in row ${earlier}.${more}`, REPEAT_ANSWERS);
}

/** Each column's cells from people's first rows. Going row by row reads memory in order, which is far quicker. */
export function firstCells({ rows }: Table, records: Records, headings: readonly Heading[]): Cell[][] {
  const columns = headings.map(() => new Array<Cell>(records.rows.length));
  records.rows.forEach((row, person) => {
    const cells = rows[row - 1];
    for (let at = 0; at < headings.length; at++) columns[at][person] = cells[headings[at].index] ?? '';
  });
  return columns;
}

/** Fills `cells` in from people's further rows. Where a person's rows disagree and nobody has said which counts, that is a question. */
export function cellsOf(
  table: Table,
  records: Records,
  { index, name }: Heading,
  cells: Cell[],
  repeats?: Choices['repeats'],
): { column: ColumnCells; conflict: Problem | null } {
  if (records.furtherRows.size === 0)
    return { column: { index, name, cells, rows: records.rows }, conflict: null };
  const rows = [...records.rows];
  const column = { index, name, cells, rows };
  let conflict: Problem | null = null;
  for (const [person, further] of records.furtherRows) {
    for (const row of further) {
      const cell = table.rows[row - 1][index];
      if (isBlank(cell)) continue;
      if (isBlank(cells[person]) || repeats === 'last') [cells[person], rows[person]] = [cell, row];
      else if (!repeats && textOf(cell) !== textOf(cells[person])) {
        const fault = `differs from ${quote(textOf(cell))} in row ${row}, which is the same person.`;
        conflict ??= cellProblem(column, person, fault, REPEAT_ANSWERS);
      }
    }
  }
  return { column, conflict };
}
