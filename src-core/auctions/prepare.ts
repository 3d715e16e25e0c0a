import { encodeRows, type Encoding } from '../design/encoding.ts';
import { Factor } from '../design/factor.ts';
import type { Exclusion, Person } from '../design/model.ts';
import { longestSquaredLength, selectRows, type Rows } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { formatList } from '../wording.ts';
import { drawRoster, type DrawnRoster } from './drawn-roster.ts';
import { groupsOf } from './quotas/quota.ts';
import type { Opening } from './types.ts';

/** What a mechanism knows before any bid. */
export interface Design {
  /** Everyone who may bid, in draw order. */
  ids: string[];
  /** Where an ID is among them. */
  placeOf: (id: string) => number | undefined;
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

export function prepareDesign(
  opening: Opening,
  { drawn, ids, drawnAt, numbers, incomplete, encoding }: DrawnRoster = drawRoster(opening),
): Design {
  const { model, rules } = opening;
  const excluded = [...incomplete];
  let rows = encodeRows(encoding, drawn, numbers);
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
  const places = new Int32Array(ids.length).fill(-1);
  ids.forEach((id, index) => {
    if (measured.has(id)) earlier.push(index);
    else places[index] = bidders.push(index) - 1;
  });
  const counted = earlier.map((index) => ids[index]);
  for (const id of counted) excluded.push({ id, reason: 'measured earlier' });
  if (earlier.length > 0) rows = Factor.of(selectRows(rows, earlier)).whiten(selectRows(rows, bidders));
  const people = bidders.map((index) => drawn[index]);
  const groups = groupsOf(people, model, rules.quotas);
  return {
    ids: bidders.map((index) => ids[index]),
    placeOf(id) {
      const index = drawnAt(id);
      return index < 0 || places[index] < 0 ? undefined : places[index];
    },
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
  if (ridge === 1) return ridge;
  const root = Math.sqrt(ridge);
  const { data } = rows;
  for (let at = 0; at < data.length; at++) data[at] /= root;
  return ridge;
}
