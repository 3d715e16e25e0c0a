import { drawOrder } from '../design/draw.ts';
import { fitEncoding, numberColumns, type Encoding, type NumberColumns } from '../design/encoding.ts';
import { splitRoster, type Exclusion, type Person } from '../design/model.ts';
import { InputError } from '../errors.ts';
import { MAX_PEOPLE } from '../limits.ts';
import { formatCount } from '../wording.ts';
import type { Opening } from './types.ts';

/** The part of a design that is the same at every ridge. */
export interface DrawnRoster {
  /** Everyone with all of the covariates, in draw order. Their IDs and numbers follow it. */
  drawn: Person[];
  ids: string[];
  numbers: NumberColumns;
  /** Where an ID is in the draw, or -1. */
  drawnAt: (id: string) => number;
  incomplete: Exclusion[];
  encoding: Encoding;
}

/** People are read in the roster's order, and only then rearranged: in draw order they lie scattered in memory. */
export function drawRoster(opening: Opening): DrawnRoster {
  const { model, rules } = opening;
  const { roster, excluded } = splitRoster(opening.roster, model.covariates);
  const positions = checkedPositions(opening, roster, excluded);
  const order = drawOrder(roster, rules.seed);
  const ranks = new Int32Array(positions.size).fill(-1);
  order.forEach((position, rank) => (ranks[position] = rank));

  const drawn = order.map((position) => roster[position]);
  const ids = roster.map(({ id }) => id);
  const numbers = numberColumns(roster, model).map((column) => rearranged(column, order));
  const encoding = fitEncoding(drawn, model, [], numbers);
  if (encoding.columns.length === 0) throw new InputError('A raw model needs at least one covariate.');
  return {
    drawn,
    ids: order.map((position) => ids[position]),
    numbers,
    drawnAt(id) {
      const position = positions.get(id);
      return position === undefined ? -1 : ranks[position];
    },
    incomplete: excluded,
    encoding,
  };
}

/** Each ID's position, with the incomplete after the complete. */
function checkedPositions(
  { roster, measured }: Opening,
  complete: readonly Person[],
  incomplete: readonly Exclusion[],
): Map<string, number> {
  if (roster.length > MAX_PEOPLE) {
    throw new InputError(
      `The roster has ${formatCount(roster.length)} people, and the limit is ${formatCount(MAX_PEOPLE)}.`,
    );
  }
  const positions = new Map<string, number>();
  [...complete, ...incomplete].forEach(({ id }, position) => {
    if (positions.set(id, position).size === position)
      throw new InputError(`The ID “${id}” is on the roster twice.`, { value: id });
  });
  const stranger = measured.find((id) => !positions.has(id));
  if (stranger === undefined) return positions;
  throw new InputError(`“${stranger}” is listed as measured earlier, but is not on the roster.`, {
    field: 'measured',
    value: stranger,
  });
}

function rearranged(values: Float64Array, order: readonly number[]): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0; at < order.length; at++) result[at] = values[order[at]];
  return result;
}
