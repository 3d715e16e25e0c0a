import { InputError } from '../errors.ts';
import { formatMoney, isMoney } from '../money.ts';
import type { Rules } from './types.ts';

export function checkRules({ budget, floor, cap, ridge, currency }: Rules): void {
  for (const [field, amount] of Object.entries({ budget, floor, cap })) {
    if (!isMoney(amount) && (amount !== null || field === 'budget'))
      refuse(field, `The ${field} is not a valid amount.`);
  }
  if (budget === 0) refuse('budget', 'The budget must be more than zero.');
  if (cap === 0) refuse('cap', 'The cap must be more than zero. Leave it out for no cap.');
  for (const [name, limit] of Object.entries({ cap, budget })) {
    if (floor === null || limit === null || floor <= limit) continue;
    refuse(
      'floor',
      `The floor (${formatMoney(floor, currency)}) is above the ${name} (${formatMoney(limit, currency)}), so nobody could win.`,
    );
  }
  if (ridge !== 'unit' && !(Number.isFinite(ridge) && ridge > 0)) {
    refuse('ridge', 'An auction’s ridge must be a number above zero, or “unit”.');
  }
}

function refuse(field: string, message: string): never {
  throw new InputError(message, { field });
}
