import { InputError } from '../../src-core/errors.ts';
import { headingKey, quote } from '../../src-core/tables/cells.ts';
import { BID_HEADINGS, wordsOf } from '../../src-core/tables/columns/headings.ts';
import { readPeople } from '../../src-core/tables/read.ts';
import { findColumn } from '../../src-core/tables/rows/table.ts';
import type { Choices, Column, Reading, Table } from '../../src-core/tables/types.ts';
import { formatList } from '../../src-core/wording.ts';
import { ageDay, explainProblem, type RosterOptions } from './roster-flags.ts';

/** The column that a quota names, with its values. One that the model leaves out is read on its own. */
export function quotaColumn(
  name: string,
  table: Table,
  choices: Choices,
  { columns, currency, leftOut }: Reading,
  options: RosterOptions,
): Column {
  const index = findColumn(table, name)?.index;
  const column =
    columns.find(({ role, target }) => role === 'covariate' && headingKey(target) === headingKey(name)) ??
    columns.find((candidate) => candidate.index === index);
  if (!column) {
    const names = formatList(
      columns.map((other) => quote(other.name)),
      15,
    );
    throw new InputError(`There is no column ${quote(name)}. The roster has ${names}.`, { column: name });
  }
  if (column.role === 'covariate') return column;
  const refuse = (fault: string): InputError =>
    new InputError(`Column ${quote(column.name)} ${fault}.`, { column: column.name });
  if (column.role === 'id') throw refuse('holds the IDs, and a quota needs a group');
  const holdsBids =
    column.role === 'bid' ||
    column.reason === 'about-bids' ||
    column.index === findColumn(table, options.bid ?? 'bid')?.index ||
    BID_HEADINGS.some((heading) => heading.test(wordsOf(column.text)));
  if (holdsBids)
    throw refuse('is about the bids. A quota on it would let people gain by bidding dishonestly');

  const roles = columns.map(({ index: at, role }) => {
    const wanted = at === column.index ? 'covariate' : role === 'id' ? role : 'ignored';
    return [at, { ...choices.columns?.[at], role: wanted }] as const;
  });
  // Read as a covariate, a status column leaves nobody out, so its rows are left out by number.
  const skipRows = [
    ...(choices.skipRows ?? []),
    ...leftOut.flatMap(({ row, status }) => (status ? [row] : [])),
  ];
  const reading = readPeople(
    table,
    { ...choices, skipRows, columns: Object.fromEntries(roles) },
    { guess: [], currency, today: ageDay(options) },
  );
  if (reading.problems.length > 0) throw explainProblem(reading.problems[0], table.headings);
  return reading.columns[column.index];
}
