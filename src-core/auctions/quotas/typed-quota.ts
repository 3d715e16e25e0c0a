// Reads a quota as a person writes it, and fits it to the column that it names.
import type { Covariate, Value } from '../../design/model.ts';
import { parseTypedNumber } from '../../design/typed-value.ts';
import { InputError } from '../../errors.ts';
import { levelKeys } from '../../tables/values/levels.ts';
import { formatList } from '../../wording.ts';
import type { Quota } from './quota.ts';

const MOST_LEVELS_LISTED = 12;

/** "site=Bern:10" or "age>=65:12". The value stays text until its column is known. */
export function parseQuota(bound: Quota['bound'], text: string): Quota {
  const match = /^(.+?)(>=|<=|>|<|=)(.+):\s*(\d{1,9})\s*$/.exec(text);
  if (!match || match[3].trim() === '') {
    throw new InputError(
      `“${text}” is not a quota. Write a group and a whole number, such as sex=f:20 or 'age>=65:12' (quoted, for the shell).`,
      { field: 'quotas' },
    );
  }
  const [, column, test, value, count] = match;
  return {
    bound,
    column: column.trim(),
    test: test as Quota['test'],
    value: value.trim(),
    count: Number(count),
  };
}

/** The quota in the column's own spelling. Refuses a level that nobody has, which is more likely a slip. */
export function fitQuota(quota: Quota, { name, type }: Covariate, values: readonly Value[]): Quota {
  const place = { field: 'quotas', column: name };
  const wanted = String(quota.value);
  const asNumber = (): Quota => ({ ...quota, column: name, value: parseTypedNumber(wanted, place) });
  if (type === 'number') return asNumber();

  const levels = [...new Set(values)].flatMap((value) => (value === null ? [] : [String(value)])).sort();
  const listed = formatList(
    levels.map((level) => `“${level}”`),
    MOST_LEVELS_LISTED,
  );
  if (quota.test !== '=') {
    if (levels.every((level) => Number.isFinite(Number(level)))) return asNumber();
    throw new InputError(`“${name}” holds words, so it cannot be compared. Name one of ${listed}.`, place);
  }
  const keyOf = levelKeys([...levels, wanted]);
  const level = levels.includes(wanted) ? wanted : levels.find((other) => keyOf(other) === keyOf(wanted));
  if (level !== undefined) return { ...quota, column: name, value: level };
  throw new InputError(`Nobody’s “${name}” is “${wanted}”. The column has ${listed || 'no values'}.`, place);
}
