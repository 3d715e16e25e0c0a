import { InputError, type Place } from '../errors.ts';
import type { CovariateType, Value } from './model.ts';

/** Empty is missing, and a level takes the spelling that it already has. */
export function parseTypedValue(
  text: string,
  type: CovariateType,
  levels: () => readonly string[],
  place: Place,
): Value {
  const typed = text.normalize().replace(/\s+/g, ' ').trim();
  if (typed === '') return null;
  if (type === 'number') return parseTypedNumber(typed, place);
  return levels().find((level) => level.toLowerCase() === typed.toLowerCase()) ?? typed;
}

/** Reads one number as a person types it, with either decimal mark. Refuses "1,234", which could be both. */
export function parseTypedNumber(text: string, place: Place = {}): number {
  const bare = text.normalize('NFKC').trim().replace('−', '-');
  const where = { ...place, value: text };
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(bare)) {
    const readings = `${bare.replace(',', '')} or ${bare.replace(',', '.')}`;
    throw new InputError(`“${bare}” could be read two ways. Write ${readings}.`, where);
  }
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(bare) ? Number(bare.replace(',', '.')) : NaN;
  if (!Number.isFinite(value)) throw new InputError(`“${text.trim()}” is not a number.`, where);
  return value;
}
