// Puts a suspicion into words: who, which column, which value, and what it would do.
import type { CovariateColumn, Value } from '../design/model.ts';
import { quote } from '../tables/cells.ts';
import { formatCount, formatList, people } from '../wording.ts';
import { COLUMN_FAULTS, type Fault, type Finding, type Suspicion } from './types.ts';

const NAMED = 3;

export interface Case extends Suspicion {
  column: CovariateColumn;
  /** The positions of the people concerned. */
  concerned: number[];
}

export interface Stakes {
  ids: readonly string[];
  use: 'auction' | 'analysis';
  /** The highest multiple of the typical payment among those concerned, or 0 if it is not known. */
  multiple: number;
}

export function isColumnFault(fault: Fault): boolean {
  return COLUMN_FAULTS.some((other) => other === fault);
}

export function valueText(value: Value): string {
  return typeof value === 'number' ? String(Number(value.toPrecision(12))) : quote(value ?? '');
}

export function findingOf(found: Case, stakes: Stakes): Finding {
  const { column, concerned, doubt, ...suspicion } = found;
  const named = concerned.slice(0, NAMED).map((at) => ({ id: stakes.ids[at], value: column.values[at] }));
  const others = concerned.length > NAMED ? [`${formatCount(concerned.length - NAMED)} more`] : [];
  const who = formatList([...named.map(({ id }) => id), ...others]);
  const each = named.map(({ id, value }) => `${id} has ${valueText(value)}`);
  const name = quote(column.name);

  let message: string;
  if (found.fault === 'excludes-many') message = `${name} ${doubt}: ${who}.`;
  else if (isColumnFault(found.fault))
    message = `${name} ${doubt}.${each.length > 0 ? ` For example, ${each[0]}.` : ''}`;
  else if (found.values.length === 1)
    message = `In ${name}, ${who} ${concerned.length === 1 ? 'has' : 'have'} ${valueText(found.values[0])}, ${doubt}.`;
  else
    message = `In ${name}, ${formatList([...each, ...others.map((more) => `${more} the like`)])}, ${doubt}.`;
  return {
    ...suspicion,
    covariate: column.name,
    people: named,
    count: concerned.length,
    message,
    effect: effectOf(found, stakes),
  };
}

function effectOf({ fault, concerned, column }: Case, { use, multiple, ids }: Stakes): string {
  const isAuction = use === 'auction';
  switch (fault) {
    case 'excludes-many':
      return `${isAuction ? 'They cannot bid' : 'They are left out of the fit'}, which leaves at most ${people(ids.length - concerned.length)}.`;
    case 'bookkeeping':
    case 'counts-rows':
    case 'unique':
      if (!isAuction) return 'The fit would take it for a trait of the people.';
      return 'As a covariate it would help decide who wins, and pay most for its rarest values.';
    case 'many-levels':
      if (!isAuction) return 'Each level takes a coefficient, and few people inform it.';
      return 'An auction would spend the budget on having someone from every level.';
  }
  const isLevel = column.type === 'category';
  if (!isAuction)
    return isLevel ? 'It gets a coefficient of its own.' : 'It would pull the fit toward itself.';
  if (multiple >= 1.75) {
    const about = concerned.length === 1 ? 'about' : 'up to about';
    const times = multiple < 2.5 ? 'twice' : `${formatCount(multiple)} times`;
    return `An auction could pay them ${about} ${times} the typical amount.`;
  }
  return `An auction would ${isLevel ? 'seek them out as a group of their own' : 'take it at face value, and favour them for it'}.`;
}
