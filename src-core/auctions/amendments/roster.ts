import type { Person } from '../../design/model.ts';
import { InputError } from '../../errors.ts';
import { rosterColumns } from '../quotas/quota.ts';
import type { Opening } from '../types.ts';
import type { Change, RosterChange } from './amendment.ts';
import type { SealEvent } from './seal-events.ts';

/** The opening with its roster as the changes leave it. Refuses a change that does not fit those before it. */
export function amended(opening: Opening, changes: readonly (Change | SealEvent)[]): Opening {
  if (changes.length === 0) return opening;
  const columns = rosterColumns(opening.model, opening.rules.quotas);
  const roster = new Map(opening.roster.map((person) => [person.id, person]));
  changes.forEach((change, at) => {
    if (!('id' in change)) return;
    const { id } = change;
    const person = roster.get(id);
    const misfit = (fault: string): InputError => new InputError(`Amendment ${at + 1} ${fault}.`);
    if (change.kind === 'enrolled') {
      if (person) throw misfit(`enrols ${id}, who is already on the roster`);
      if (change.values.length !== columns.length) throw misfit('does not have one value for each covariate');
      roster.set(id, { id, values: change.values });
    } else if (!person) throw misfit(`is about ${id}, who is not on the roster`);
    else if (change.kind === 'corrected') {
      const position = columns.indexOf(change.column);
      if (position < 0 || (person.values[position] ?? null) !== change.from)
        throw misfit(`corrects a value of “${change.column}” that ${id} did not have`);
      const values = columns.map((_, own) => (own === position ? change.to : (person.values[own] ?? null)));
      roster.set(id, { id, values });
    }
  });
  return { ...opening, roster: [...roster.values()] };
}

/**
 * What it takes to bring an auction's roster up to date with `people`, whose values are in the order of its
 * columns. A column that the project no longer has is undefined there, and stays as it is.
 */
export function rosterChanges(
  { model, rules, roster }: Opening,
  people: readonly { id: string; values: (Person['values'][number] | undefined)[]; mayEnrol: boolean }[],
): RosterChange[] {
  const columns = rosterColumns(model, rules.quotas);
  const frozen = new Map(roster.map(({ id, values }) => [id, values]));
  return people.flatMap(({ id, values, mayEnrol }): RosterChange[] => {
    const before = frozen.get(id);
    if (!before) return mayEnrol ? [{ kind: 'enrolled', id, values: values.map((own) => own ?? null) }] : [];
    if (values.every((value, at) => value === before[at])) return [];
    return columns.flatMap((column, at) => {
      const [from, to] = [before[at] ?? null, values[at]];
      return to === undefined || to === from ? [] : [{ kind: 'corrected', id, column, from, to }];
    });
  });
}
