// How many times the typical payment each person's covariates alone would earn them.
import { encodeRows, fitEncoding, type Encoding } from '../design/encoding.ts';
import { Factor } from '../design/factor.ts';
import type { Person } from '../design/model.ts';
import { rowAt, type Rows } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { quantile } from './spread.ts';
import type { RosterData } from './types.ts';

export interface Premium {
  multiple: number;
  /** The position of the covariate that does most to set the person apart. */
  covariate: number;
}

/** Neither the budget nor the bids are known, so the winners are put at this many for each model column. */
const WINNERS_A_COLUMN = 4;
/** Winners are the more unusual part of a pool, so the typical one is above its median. */
const TYPICAL_WINNER = 0.8;

/**
 * The clock's offers are in proportion to √(xᵀA⁻¹x), where A holds the other winners. Here the others are
 * `people`, given by position, and weighted down to a likely number of winners.
 */
export function premiums(
  { ids, columns, products }: RosterData,
  people: readonly number[],
): Map<number, Premium> {
  const roster = people.map((at): Person => ({
    id: ids[at],
    values: columns.map(({ values }) => values[at]),
  }));
  const encoding = encodingOf(roster, { columns, products });
  // With hardly more people than columns, everyone is unusual.
  if (!encoding || encoding.columns.length < 2 || roster.length < 2 * encoding.columns.length)
    return new Map();
  const rows = encodeRows(encoding, roster);
  const weight = Math.min(1, (WINNERS_A_COLUMN * rows.width) / rows.count);
  const factor = Factor.of(rows, new Float64Array(rows.count).fill(weight));
  const scores = Float64Array.from(people, (_, row) => {
    const leverage = factor.leverage(rows, row);
    return Math.sqrt(leverage / (1 - weight * leverage));
  });
  const typical = quantile(scores.toSorted(), TYPICAL_WINNER);
  return new Map(
    people.map((at, row) => [
      at,
      { multiple: scores[row] / typical, covariate: mostUnusual(encoding, rows, row) },
    ]),
  );
}

/** A model that cannot be fitted is refused, with its cause, where it is used. */
function encodingOf(
  roster: readonly Person[],
  { columns, products }: Omit<RosterData, 'ids'>,
): Encoding | null {
  try {
    return fitEncoding(roster, { covariates: [...columns], products: [...products], raw: false });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function mostUnusual({ columns }: Encoding, rows: Rows, row: number): number {
  let [covariate, most] = [0, -1];
  rowAt(rows, row).forEach((value, at) => {
    const column = columns[at];
    if (!('covariate' in column)) return;
    const distance =
      Math.abs(value) / (column.kind === 'level' ? Math.sqrt(column.center * (1 - column.center)) : 1);
    if (distance > most) [covariate, most] = [column.covariate, distance];
  });
  return covariate;
}
