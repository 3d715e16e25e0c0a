// One check of a model's data, for the app and the command. It warns, and never changes or excludes anything.
import type { CovariateColumn, Value } from '../design/model.ts';
import { agreementOf } from '../tables/values/levels.ts';
import { formatCount, people } from '../wording.ts';
import { bookkeepingSuspicion, excludingColumns, levelCountSuspicion, serialSuspicion } from './columns.ts';
import { findingOf, isColumnFault, type Case, type Stakes } from './findings.ts';
import { levelSuspicions } from './levels.ts';
import { premiums, type Premium } from './leverage.ts';
import { numberSuspicions } from './numbers.ts';
import { evenSample, levelCounts, Spread } from './spread.ts';
import type { Finding, Present, RosterData, Ruling, Suspicion } from './types.ts';

const SEVERAL_TIMES = 3;
/** Leverage in a larger roster is judged on an even sample, with the people who stand out in any column. */
const MOST_JUDGED = 2000;
const STANDING_OUT = 20;
/** Up to this many values of one fault are a finding each, so that each can have its own answer. */
const MOST_APART = 3;

interface Examined {
  column: CovariateColumn;
  present: number;
  suspicions: Suspicion[];
  /** Its extremes, or its rare levels. */
  unusual: Present[];
}

/** `rulings` are the user's earlier answers: what they accepted is not found again. */
export function checkRoster(
  data: RosterData,
  rulings: readonly Ruling[] = [],
  use: Stakes['use'] = 'auction',
): Finding[] {
  const { ids, columns } = data;
  const examined = columns.map(examine);
  const gapped = examined.filter(({ present }) => present < ids.length).map(({ column }) => column);
  const isComplete = (at: number): boolean => gapped.every(({ values }) => values[at] !== null);
  const complete = ids.map((_, at) => at).filter(isComplete);
  const missing = new Map(examined.map(({ column, present }) => [column, ids.length - present]));
  const excluding = excludingColumns(missing, ids.length, complete.length);
  const withoutAccepted = acceptanceFilter(rulings);

  const cases = examined.flatMap(({ column, present, suspicions }) => {
    const doubt = `is missing for ${formatCount(ids.length - present)} of ${people(ids.length)}`;
    const gaps: Suspicion[] = excluding.includes(column)
      ? [{ fault: 'excludes-many', values: [], doubt }]
      : [];
    return [...gaps, ...suspicions]
      .flatMap((suspicion) => withoutAccepted(column, suspicion))
      .flatMap((suspicion) => casesOf(column, suspicion));
  });

  let paid = new Map<number, Premium>();
  if (use === 'auction') {
    const standingOut =
      complete.length <= MOST_JUDGED
        ? []
        : [
            ...examined.flatMap(({ column, unusual }) =>
              unusual.map((value) => column.values.indexOf(value)),
            ),
            ...cases.flatMap(({ concerned }) => concerned.slice(0, STANDING_OUT)),
          ];
    paid = premiums(data, [
      ...new Set([...evenSample(complete, MOST_JUDGED), ...standingOut.filter(isComplete)]),
    ]);
    for (const [column, suspicion] of leverageSuspicions(columns, paid, cases)) {
      const isDear = (at: number): boolean =>
        (paid.get(at)?.multiple ?? SEVERAL_TIMES) >= SEVERAL_TIMES && isComplete(at);
      const found = withoutAccepted(column, suspicion).flatMap((rest) => casesOf(column, rest));
      cases.push(...found.map((one) => ({ ...one, concerned: one.concerned.filter(isDear) })));
    }
  }
  return cases.map((found) => {
    const multiple = found.concerned.reduce((most, at) => Math.max(most, paid.get(at)?.multiple ?? 0), 0);
    return findingOf(found, { ids, use, multiple });
  });
}

function examine(column: CovariateColumn): Examined {
  const { name, type, values } = column;
  if (type === 'number') {
    const spread = new Spread(values);
    const whole = bookkeepingSuspicion(name) ?? serialSuspicion(name, spread);
    const unusual = spread.count > 0 ? [spread.low, spread.high] : [];
    return {
      column,
      present: spread.count,
      suspicions: whole ? [whole] : numberSuspicions(name, spread),
      unusual,
    };
  }
  const counts = levelCounts(values);
  const present = counts.reduce((sum, [, count]) => sum + count, 0);
  const whole = bookkeepingSuspicion(name) ?? levelCountSuspicion(counts, present);
  const ofLevels = !whole || whole.fault === 'many-levels' ? levelSuspicions(counts) : [];
  const unusual = counts.slice(-STANDING_OUT).map(([level]) => level);
  return { column, present, suspicions: whole ? [whole, ...ofLevels] : ofLevels, unusual };
}

/** A value that is right is right under every rule. Gives what is left of a suspicion, if anything. */
function acceptanceFilter(
  rulings: readonly Ruling[],
): (column: CovariateColumn, suspicion: Suspicion) => Suspicion[] {
  const accepted = rulings.filter(({ replacement }) => replacement === undefined);
  return ({ name }, suspicion) => {
    const own = accepted.filter(({ covariate }) => covariate === name);
    if (isColumnFault(suspicion.fault))
      return own.some(({ fault }) => fault === suspicion.fault) ? [] : [suspicion];
    const right = new Set(own.map(({ value }) => value));
    const values = suspicion.values.filter((value) => !right.has(value));
    return values.length > 0 ? [{ ...suspicion, values }] : [];
  };
}

function casesOf(column: CovariateColumn, suspicion: Suspicion): Case[] {
  const { fault, values } = suspicion;
  const where = (test: (value: Value) => boolean): number[] => {
    const positions: number[] = [];
    column.values.forEach((value, at) => test(value) && positions.push(at));
    return positions;
  };
  if (fault === 'excludes-many')
    return [{ ...suspicion, column, concerned: where((value) => value === null) }];
  if (isColumnFault(fault) && values.length === 0) {
    const refusing =
      fault === 'bookkeeping' ? where((value) => value !== null && agreementOf(String(value)) === false) : [];
    return [
      { ...suspicion, column, concerned: refusing.length > 0 ? refusing : where((value) => value !== null) },
    ];
  }
  const isApart =
    values.length <= MOST_APART && (fault === 'far' || fault === 'impossible' || fault === 'leverage');
  return (isApart ? values.map((value) => [value]) : [values]).map((some) => {
    const wanted = new Set<Value>(some);
    return { ...suspicion, values: some, column, concerned: where((value) => wanted.has(value)) };
  });
}

/** People whom no other finding explains, by the covariate that most sets them apart. */
function leverageSuspicions(
  columns: readonly CovariateColumn[],
  paid: ReadonlyMap<number, Premium>,
  cases: readonly Case[],
): [CovariateColumn, Suspicion][] {
  const explained = new Set(cases.flatMap(({ fault, concerned }) => (isColumnFault(fault) ? [] : concerned)));
  const doubted = new Set(
    cases.flatMap(({ fault, column }) => (isColumnFault(fault) && fault !== 'excludes-many' ? [column] : [])),
  );
  const dear = [...paid].filter(([at, { multiple }]) => multiple >= SEVERAL_TIMES && !explained.has(at));
  return columns.flatMap((column, position): [CovariateColumn, Suspicion][] => {
    const values = dear.flatMap(([at, { covariate }]) =>
      covariate === position ? (column.values[at] ?? []) : [],
    );
    if (values.length === 0 || doubted.has(column)) return [];
    return [
      [
        column,
        {
          fault: 'leverage',
          values: [...new Set(values)],
          doubt: 'which sets them apart from everyone else',
        },
      ],
    ];
  });
}
