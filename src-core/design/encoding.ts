// Turns people's covariates into the numeric rows that auctions and analyses work on.
import { InputError } from '../errors.ts';
import { MAX_MODEL_COLUMNS } from '../limits.ts';
import { formatList, plural } from '../wording.ts';
import { compareText, productName, type Model, type Person, type Product, type Value } from './model.ts';
import type { Rows } from './rows.ts';

type Source =
  | { kind: 'intercept' }
  | { kind: 'number'; covariate: number }
  | { kind: 'level'; covariate: number; level: string }
  /** The product of two earlier, already encoded columns. */
  | { kind: 'product'; factors: [number, number] };

/** One design column: (its source's value − center) / scale. */
export type DesignColumn = Source & { term: string; center: number; scale: number };

export interface Encoding {
  columns: DesignColumn[];
  /** The level of each category that has no column: its commonest, unless another was chosen. */
  references: { covariate: string; level: string }[];
  /** Covariates and products that are the same for everyone, and so have no column. */
  dropped: string[];
}

/** The values of each number covariate, at its place in the model, for a list of people. */
export type NumberColumns = Float64Array[];

/** Fixes the columns and their scaling from the roster alone. Sums run in roster order. */
export function fitEncoding(
  roster: readonly Person[],
  model: Model,
  references: Encoding['references'] = [],
  numbers: NumberColumns = numberColumns(roster, model),
): Encoding {
  const encoding: Encoding = { columns: [], references: [], dropped: [] };
  if (model.raw) {
    encoding.columns = rawColumns(model);
  } else {
    encoding.columns.push({ kind: 'intercept', term: 'intercept', center: 0, scale: 1 });
    model.covariates.forEach(({ name, type }, covariate) => {
      const reference = references.find((chosen) => chosen.covariate === name)?.level;
      if (type === 'category') addLevels(encoding, roster, name, covariate, reference);
      else addStandardised(encoding, roster, name, { kind: 'number', covariate }, numbers[covariate]);
    });
    for (const product of model.products) addProduct(encoding, roster, model, product);
  }
  const width = encoding.columns.filter(({ kind }) => kind !== 'intercept').length;
  if (width > MAX_MODEL_COLUMNS) checkWidth(width, 'The model', widestParts(encoding, model));
  return encoding;
}

export function numberColumns(people: readonly Person[], { covariates }: Model): NumberColumns {
  return gather(
    people,
    [...covariates.keys()].filter((covariate) => covariates[covariate].type === 'number'),
  );
}

/** A large roster lies scattered in memory, so each person is visited once. */
function gather(people: readonly Person[], covariates: readonly number[]): NumberColumns {
  const columns: NumberColumns = [];
  for (const covariate of covariates) columns[covariate] = new Float64Array(people.length);
  for (let person = 0; person < people.length; person++) {
    const { values } = people[person];
    for (const covariate of covariates) columns[covariate][person] = Number(values[covariate]);
  }
  return columns;
}

export function encodeRows({ columns }: Encoding, people: readonly Person[], known?: NumberColumns): Rows {
  const numbers =
    known ??
    gather(
      people,
      columns.flatMap((column) => (column.kind === 'number' ? column.covariate : [])),
    );
  const width = columns.length;
  const data = new Float64Array(people.length * width);
  // Plain numbers are most of the work, and flat arrays spare them a look at each column's kind.
  const ones = new Float64Array(people.length).fill(1);
  const flat = columns.map((column) =>
    column.kind === 'number' ? numbers[column.covariate] : column.kind === 'intercept' ? ones : null,
  );
  const centers = Float64Array.from(columns, ({ center }) => center);
  const scales = Float64Array.from(columns, ({ scale }) => scale);
  for (let row = 0; row < people.length; row++) {
    for (let index = 0; index < width; index++) {
      const column = flat[index];
      const source = column ? column[row] : sourceValue(columns, columns[index], people[row].values);
      data[row * width + index] = (source - centers[index]) / scales[index];
    }
  }
  return { count: people.length, width, data };
}

/** For one person at a time, where setting up `encodeRows` would take longer than the row. */
export function encodeRow({ columns }: Encoding, values: readonly Value[]): number[] {
  return columns.map((_, index) => encode(columns, index, values));
}

function encode(columns: readonly DesignColumn[], index: number, values: readonly Value[]): number {
  const column = columns[index];
  return (sourceValue(columns, column, values) - column.center) / column.scale;
}

function sourceValue(columns: readonly DesignColumn[], source: Source, values: readonly Value[]): number {
  switch (source.kind) {
    case 'intercept':
      return 1;
    case 'number':
      return Number(values[source.covariate]);
    case 'level':
      return String(values[source.covariate]) === source.level ? 1 : 0;
    case 'product':
      return encode(columns, source.factors[0], values) * encode(columns, source.factors[1], values);
  }
}

function rawColumns({ covariates, products }: Model): DesignColumn[] {
  if (products.length > 0) throw new InputError('Raw columns cannot have squares or interactions.');
  return covariates.map(({ name, type }, covariate) => {
    if (type === 'number') return { kind: 'number', covariate, term: name, center: 0, scale: 1 };
    throw new InputError(`Raw columns must be numbers, and “${name}” is a category.`, { column: name });
  });
}

export function addStandardised(
  encoding: Encoding,
  roster: readonly Person[],
  term: string,
  source: Source,
  values: Float64Array = new Float64Array(
    roster.map((person) => sourceValue(encoding.columns, source, person.values)),
  ),
): void {
  const { center, scale } = meanAndDeviation(values);
  // A product of standardised columns can be constant up to rounding: a balanced 0/1 column, squared.
  const tolerance = source.kind === 'product' ? 1e-10 : 0;
  if (values.every((value) => Math.abs(value - values[0]) <= tolerance)) encoding.dropped.push(term);
  else if (Number.isFinite(scale) && scale > 0) encoding.columns.push({ ...source, term, center, scale });
  else throw new InputError(`The values of “${term}” are too large or too small to use.`, { column: term });
}

function meanAndDeviation(values: Float64Array): { center: number; scale: number } {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  const center = sum / values.length;
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] - center) * (values[at] - center);
  return { center, scale: Math.sqrt(squares / (values.length - 1)) };
}

export function addLevels(
  encoding: Encoding,
  roster: readonly Person[],
  name: string,
  covariate: number,
  chosen?: string,
): void {
  const counts = new Map<string, number>();
  for (const { values } of roster) {
    const level = String(values[covariate]);
    counts.set(level, (counts.get(level) ?? 0) + 1);
  }
  if (counts.size < 2) {
    encoding.dropped.push(name);
    return;
  }
  checkWidth(counts.size - 1, `The category “${name}”`);
  const [[reference], ...others] = [...counts].sort(
    ([a, countA], [b, countB]) =>
      Number(b === chosen) - Number(a === chosen) ||
      countB - countA ||
      compareText(a.toLowerCase(), b.toLowerCase()) ||
      compareText(a, b),
  );
  encoding.references.push({ covariate: name, level: reference });
  for (const [level, count] of others) {
    const center = count / roster.length;
    encoding.columns.push({ kind: 'level', covariate, level, term: `${name}=${level}`, center, scale: 1 });
  }
}

function addProduct(encoding: Encoding, roster: readonly Person[], model: Model, product: Product): void {
  const isSquare = product[0] === product[1];
  const [firsts, seconds] = product.map((name) => {
    const covariate = model.covariates.findIndex((candidate) => candidate.name === name);
    if (covariate < 0) {
      throw new InputError(`The term ${productName(product)} uses “${name}”, which is not in the model.`);
    }
    if (isSquare && model.covariates[covariate].type === 'category') {
      throw new InputError(`“${name}” is a category, and only numbers can be squared.`);
    }
    return encoding.columns.flatMap((column, index) =>
      'covariate' in column && column.covariate === covariate ? [index] : [],
    );
  });
  checkWidth(firsts.length * seconds.length, `The term ${productName(product)}`);
  if (firsts.length * seconds.length === 0) encoding.dropped.push(productName(product));
  for (const first of firsts) {
    for (const second of seconds) {
      const term = productName([encoding.columns[first].term, encoding.columns[second].term]);
      addStandardised(encoding, roster, term, { kind: 'product', factors: [first, second] });
    }
  }
}

function widestParts({ columns }: Encoding, { covariates }: Model): string {
  const parts = covariates.map(({ name }, covariate) => ({
    name: `“${name}”`,
    width: columns.filter((column) => 'covariate' in column && column.covariate === covariate).length,
  }));
  parts.push({
    name: 'squares and interactions',
    width: columns.filter(({ kind }) => kind === 'product').length,
  });
  const widest = parts
    .filter(({ width }) => width > 1)
    .sort((a, b) => b.width - a.width)
    .slice(0, 3);
  const most = formatList(widest.map(({ name, width }) => `${width} for ${name}`));
  return ` It has ${plural(covariates.length, 'covariate')}${most && `, and takes ${most}`}.`;
}

function checkWidth(columns: number, subject: string, cause: string = ''): void {
  if (columns <= MAX_MODEL_COLUMNS) return;
  throw new InputError(
    `${subject} needs ${columns} model columns, and the limit is ${MAX_MODEL_COLUMNS}.${cause} Leave out a covariate or merge rare levels.`,
  );
}
