import { readFile, stat } from 'node:fs/promises';
import type { Labels } from '../../src-core/analysis/types.ts';
import type { Bid } from '../../src-core/auctions/types.ts';
import { checkRoster } from '../../src-core/check/check.ts';
import {
  productName,
  type CovariateColumn,
  type Exclusion,
  type Model,
  type Person,
  type Product,
} from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import { money, parseCurrency } from '../../src-core/money.ts';
import { headingKey, quote } from '../../src-core/tables/cells.ts';
import { covariatesOf } from '../../src-core/tables/columns/covariates.ts';
import { keyCandidates } from '../../src-core/tables/columns/roles.ts';
import { readGrid } from '../../src-core/tables/formats/grid.ts';
import { checkFileSize } from '../../src-core/tables/limits.ts';
import { readPeople } from '../../src-core/tables/read.ts';
import { findColumn, findTable } from '../../src-core/tables/rows/table.ts';
import type { Column, ColumnChoice, Heading, Reading, Role, Table } from '../../src-core/tables/types.ts';
import { formatList } from '../../src-core/wording.ts';
import { fileError, warn } from './output.ts';
import { quotaColumn } from './quota-column.ts';
import { ageDay, explainProblem, fileChoices, type RosterOptions } from './roster-flags.ts';
import { findingWarning, readingWarnings } from './roster-warnings.ts';

export { addRosterOptions, type RosterOptions } from './roster-flags.ts';

export interface RosterNeeds {
  bids: 'required' | 'ignored';
  outcome?: string;
  /** Which of the outcome's two words is the event. */
  event?: string;
  /** A column that stays out of the model, to be read as levels with `readColumn`. */
  arm?: string;
  /** Replaces what a finding says that an auction or a fit would do. */
  effect?: string;
}

export interface Roster {
  model: Model;
  pool: Person[];
  bids: Bid[];
  outcomes: Map<string, number>;
  /** The outcome's words, if it is written as yes and no or as two others. */
  labels: Labels | null;
  /** People whose rows the reader left out. */
  excluded: Exclusion[];
  currency: string;
  /** Any column by its name, in the model or not, for a quota. */
  readColumn: (name: string) => Column;
}

export async function loadRoster(path: string, options: RosterOptions, needs: RosterNeeds): Promise<Roster> {
  const currency = options.currency === undefined ? null : parseCurrency(options.currency);
  const choices = fileChoices(options);
  const expected = [options.id, options.bid, needs.outcome, needs.arm].filter((name) => name !== undefined);
  const table = findTable(await readGrid(await readBytes(path), choices), choices, expected);
  if (table.problems.length > 0) throw explainProblem(table.problems[0], table.headings);

  const arm = needs.arm === undefined ? undefined : findColumn(table, needs.arm);
  const listed =
    options.covariates === undefined
      ? null
      : columnList(table, options.covariates, '--covariates').filter((heading) => heading !== arm);
  choices.columns = columnChoices(table, listed, options, needs);
  const wantsBids = needs.bids === 'required';
  const reading = readPeople(table, choices, {
    guess: [...(listed ? [] : ['covariate' as const]), ...(wantsBids ? ['bid' as const] : [])],
    require: wantsBids ? 'bid' : undefined,
    currency,
    today: ageDay(options),
  });
  if (reading.problems.length > 0) throw explainProblem(reading.problems[0], table.headings);
  readingWarnings(reading, options).forEach(warn);

  const { ids, columns } = reading;
  const used =
    listed?.map(({ index }) => columns[index]) ?? columns.filter(({ role }) => role === 'covariate');
  const offered = used.flatMap((source) =>
    covariatesOf(source).map((covariate) => ({ ...covariate, source })),
  );
  const covariates = withoutDropped(offered, options.drop ?? [], table);
  const names = new Set(covariates.map(({ name }) => name));
  const products = parseTerms(options.terms ?? '', offered).filter((product) =>
    product.every((name) => names.has(name)),
  );
  const findings = checkRoster(
    { ids, columns: covariates, products },
    [],
    needs.outcome === undefined ? 'auction' : 'analysis',
  );
  for (const { name, source } of covariates)
    for (const finding of findings)
      if (finding.covariate === name)
        warn(findingWarning({ ...finding, effect: needs.effect ?? finding.effect }, source));
  return {
    model: {
      covariates: covariates.map(({ name, type }) => ({ name, type })),
      products,
      raw: options.raw ?? false,
    },
    pool: ids.map((id, person) => ({ id, values: covariates.map(({ values }) => values[person]) })),
    bids: numbersById(reading, 'bid').map(([id, amount]) => ({ id, amount: money(amount) })),
    outcomes: new Map(numbersById(reading, 'outcome')),
    labels: columns.find(({ role }) => role === 'outcome')?.labels ?? null,
    excluded: [
      ...new Map(
        reading.leftOut.flatMap(({ id, reason }) => (id === null ? [] : [[id, { id, reason }]])),
      ).values(),
    ],
    currency: reading.currency,
    readColumn: (name) => quotaColumn(name, table, choices, reading, options),
  };
}

/** A covariate, and the column that it comes from. */
type Sourced = CovariateColumn & { source: Column };

function isCalled({ name, source }: Sourced, wanted: string): boolean {
  return [name, source.name, source.label].filter(Boolean).map(headingKey).includes(headingKey(wanted));
}

function withoutDropped(covariates: readonly Sourced[], dropped: readonly string[], table: Table): Sourced[] {
  for (const name of dropped)
    if (!covariates.some((covariate) => isCalled(covariate, name))) namedColumn(table, name, '--drop');
  return covariates.filter((covariate) => !dropped.some((name) => isCalled(covariate, name)));
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw error instanceof InputError ? error : fileError('read', path, error);
  }
}

function namedColumn(table: Table, name: string, flag: string): Heading {
  const heading = findColumn(table, name);
  if (heading) return heading;
  const names = formatList(
    table.headings.map((column) => quote(column.name)),
    15,
  );
  const found =
    table.headerRow > 0 ? `The header in row ${table.headerRow} has ${names}.` : 'No header row was found.';
  throw new InputError(`There is no column ${quote(name.trim())} for ${flag}. ${found}`, { column: name });
}

/** A heading may itself hold commas, so the longest run of pieces that names a column is taken first. */
function columnList(table: Table, list: string, flag: string): Heading[] {
  const pieces = list.split(',').filter((piece) => piece.trim() !== '');
  const found = new Set<Heading>();
  while (pieces.length > 0) {
    let count = Math.min(pieces.length, 8);
    while (count > 1 && !findColumn(table, pieces.slice(0, count).join(','))) count--;
    found.add(namedColumn(table, pieces.splice(0, count).join(','), flag));
  }
  return [...found];
}

function columnChoices(
  table: Table,
  covariates: readonly Heading[] | null,
  options: RosterOptions,
  needs: RosterNeeds,
): Record<number, ColumnChoice> {
  const columns: Record<number, ColumnChoice> = {};
  const uses = new Map<Heading, string>();
  const assign = (heading: Heading | undefined, use: string, role: Role): void => {
    if (!heading) return;
    if ((uses.get(heading) ?? use) !== use) {
      throw new InputError(`Column ${quote(heading.name)} cannot be both ${uses.get(heading)} and ${use}.`, {
        column: heading.name,
      });
    }
    uses.set(heading, use);
    columns[heading.index] = { ...columns[heading.index], role };
  };
  const keyColumn = (role: 'id' | 'bid'): Heading | undefined => {
    const name = options[role];
    if (name !== undefined) return namedColumn(table, name, `--${role}`);
    const candidates = keyCandidates(table, role, { columns });
    return candidates.length === 1 ? candidates[0] : undefined;
  };

  if (needs.outcome !== undefined) {
    const outcome = namedColumn(table, needs.outcome, '--outcome');
    assign(outcome, 'the outcome', 'outcome');
    columns[outcome.index].event = needs.event;
  }
  if (needs.arm !== undefined) {
    // Ignored here, and read on its own: a covariate would be required of everyone.
    const arm = namedColumn(table, needs.arm, '--arm');
    assign(arm, 'the arm', 'ignored');
    columns[arm.index] = { ...columns[arm.index], type: 'category', asWritten: true };
  }
  assign(keyColumn('id'), 'the ID', 'id');
  assign(keyColumn('bid'), 'the bid', needs.bids === 'required' ? 'bid' : 'ignored');
  for (const heading of covariates ?? []) assign(heading, 'a covariate', 'covariate');
  for (const [type, list, flag] of [
    ['category', options.categorical, '--categorical'],
    ['birth-date', options.birthDate, '--birth-date'],
  ] as const) {
    for (const heading of columnList(table, list ?? '', flag)) {
      if (covariates === null && uses.get(heading) !== 'the arm') assign(heading, 'a covariate', 'covariate');
      columns[heading.index] = { ...columns[heading.index], type };
    }
  }
  for (const [choice, list, flag] of [
    [{ asWritten: true }, options.asWritten, '--as-written'],
    [{ split: true }, options.split, '--split'],
    [{ split: false }, options.combine, '--combine'],
  ] as const) {
    for (const { index } of columnList(table, list ?? '', flag))
      columns[index] = { ...columns[index], ...choice };
  }
  return columns;
}

function numbersById({ ids, columns }: Reading, role: Role): [string, number][] {
  const values = columns.find((column) => column.role === role)?.values ?? [];
  const numbers: [string, number][] = [];
  values.forEach((value, person) => value !== null && numbers.push([ids[person], Number(value)]));
  return numbers;
}

function parseTerms(list: string, covariates: readonly Sourced[]): Product[] {
  const products = new Map<string, Product>();
  for (const term of list.split(',').filter((piece) => piece.trim() !== '')) {
    const square = /^(.+)\^\s*2\s*$/.exec(term)?.[1];
    const factors = square ? [square, square] : term.split(':');
    if (factors.length !== 2) {
      throw new InputError(
        `${quote(term)} is not a term. Write a square as age^2 and an interaction as age:sex.`,
      );
    }
    const [first, second] = factors.map((factor) => {
      const covariate = covariates.find((other) => !other.source.parts && isCalled(other, factor));
      if (covariate) return covariate.name;
      throw new InputError(`The term ${quote(term)} uses ${quote(factor.trim())}, which is not a covariate.`);
    });
    if (!products.has(productName([second, first])))
      products.set(productName([first, second]), [first, second]);
  }
  return [...products.values()];
}
