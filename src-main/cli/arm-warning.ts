import { looksLikeArms } from '../../src-core/arms/names.ts';
import type { Value } from '../../src-core/design/model.ts';
import { quote } from '../../src-core/tables/cells.ts';
import { warn } from './output.ts';
import { flagText } from './roster-flags.ts';
import type { Roster, RosterOptions } from './roster.ts';

/** Speaks up where a column of arms became a covariate without being named as one. */
export function warnOfArmColumns(
  { model, pool }: Roster,
  options: RosterOptions,
  flag: string = 'drop',
  effect: string = 'leaves it out, so that it has no say in who is selected',
): void {
  if (options.covariates !== undefined) return;
  model.covariates.forEach(({ name }, at) => {
    if (!looksLikeArms(name, valuesAt(pool, at))) return;
    warn(
      `Column ${quote(name)} seems to hold treatment arms, but was taken as a covariate. ${flagText(flag, name)} ${effect}.`,
    );
  });
}

/** One by one, since a column with many values is ruled out by its first few. */
function* valuesAt(pool: Roster['pool'], at: number): Generator<Value> {
  for (const { values } of pool) yield values[at];
}
