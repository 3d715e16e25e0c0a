import { inDrawOrder } from '../design/draw.ts';
import { encodeRows, fitEncoding, type Encoding } from '../design/encoding.ts';
import { Factor } from '../design/factor.ts';
import { splitRoster, type Exclusion, type Person } from '../design/model.ts';
import { longestSquaredLength, selectRows, type Rows } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { MAX_PEOPLE } from '../limits.ts';
import { formatCount, formatList } from '../wording.ts';
import { groupsOf } from './quotas/quota.ts';
import type { Opening } from './types.ts';

/** What a mechanism knows before any bid. */
export interface Design {
  /** Everyone who may bid, in draw order. */
  ids: string[];
  /** Their rows: encoded, divided by √ridge, and whitened by the earlier measurements. */
  rows: Rows;
  people: Person[];
  /** The quotas that each counts toward, as bits. */
  groups: Int32Array;
  encoding: Encoding;
  ridge: number;
  /** People with a missing covariate, and those measured earlier. */
  excluded: Exclusion[];
  /** Those measured earlier whose data counts. */
  counted: string[];
  warnings: string[];
}

// Outside this range of ‖x‖², double precision loses either the prior or the data.
const LONGEST_ROW = 1e24;
const SHORTEST_ROW = 1e-24;

/** The part of a design that is the same at every ridge. */
export interface DrawnRoster {
  drawn: Person[];
  incomplete: Exclusion[];
  encoding: Encoding;
}

export function drawRoster(opening: Opening): DrawnRoster {
  checkPeople(opening);
  const { model, rules } = opening;
  const { roster, excluded } = splitRoster(opening.roster, model.covariates);
  const drawn = inDrawOrder(roster, rules.seed);
  const encoding = fitEncoding(drawn, model);
  if (encoding.columns.length === 0) throw new InputError('A raw model needs at least one covariate.');
  return { drawn, incomplete: excluded, encoding };
}

export function prepareDesign(
  opening: Opening,
  { drawn, incomplete, encoding }: DrawnRoster = drawRoster(opening),
): Design {
  const { model, rules } = opening;
  const excluded = [...incomplete];
  let rows = encodeRows(encoding, drawn);
  const ridge = scaleByRidge(rows, rules.ridge);

  const measured = new Set(opening.measured);
  const warnings = encoding.dropped.map((name) => `“${name}” is the same for everyone, so it was left out.`);
  const uncounted = excluded.filter(({ id }) => measured.has(id)).map(({ id }) => id);
  if (uncounted.length > 0) {
    warnings.push(
      `Measured earlier, but not counted because a covariate is missing: ${formatList(uncounted, 5)}.`,
    );
  }
  const earlier: number[] = [];
  const bidders: number[] = [];
  drawn.forEach(({ id }, index) => (measured.has(id) ? earlier : bidders).push(index));
  const counted = earlier.map((index) => drawn[index].id);
  for (const id of counted) excluded.push({ id, reason: 'measured earlier' });
  if (earlier.length > 0) rows = Factor.of(selectRows(rows, earlier)).whiten(selectRows(rows, bidders));
  const people = bidders.map((index) => drawn[index]);
  const groups = groupsOf(people, model, rules.quotas);
  return {
    ids: people.map(({ id }) => id),
    rows,
    people,
    groups,
    encoding,
    ridge,
    excluded,
    counted,
    warnings,
  };
}

function checkPeople({ roster, measured }: Opening): void {
  if (roster.length > MAX_PEOPLE) {
    throw new InputError(
      `The roster has ${formatCount(roster.length)} people, and the limit is ${formatCount(MAX_PEOPLE)}.`,
    );
  }
  const ids = new Set<string>();
  for (const { id } of roster) {
    if (ids.has(id)) throw new InputError(`The ID “${id}” is on the roster twice.`, { value: id });
    ids.add(id);
  }
  const stranger = measured.find((id) => !ids.has(id));
  if (stranger === undefined) return;
  throw new InputError(`“${stranger}” is listed as measured earlier, but is not on the roster.`, {
    field: 'measured',
    value: stranger,
  });
}

/** Divides the rows by √ridge in place, and returns the ridge as a number. */
function scaleByRidge(rows: Rows, setting: number | 'unit'): number {
  const longest = longestSquaredLength(rows);
  if (!Number.isFinite(longest)) throw new InputError('A covariate holds a value too large to use.');
  const ridge = setting === 'unit' ? longest || 1 : setting;
  if (longest > 0 && !(longest / ridge >= SHORTEST_ROW && longest / ridge <= LONGEST_ROW)) {
    const fault = longest > ridge ? 'small' : 'large';
    throw new InputError(`A ridge of ${ridge} is too ${fault} for covariates on this scale. Try “unit”.`, {
      field: 'ridge',
    });
  }
  const root = Math.sqrt(ridge);
  const { data } = rows;
  for (let at = 0; at < data.length; at++) data[at] /= root;
  return ridge;
}
