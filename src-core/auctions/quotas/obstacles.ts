// What is sure to go wrong with the minima, whatever people bid.
import { splitRoster } from '../../design/model.ts';
import { formatMoney, money } from '../../money.ts';
import { formatCount, formatList, people, plural } from '../../wording.ts';
import { studyRulesOf, type DraftRules, type Rules, type StudyRules } from '../rules.ts';
import type { Opening } from '../types.ts';
import { countMembers, groupClause, groupsOf } from './quota.ts';

export interface Obstacle {
  kind: 'small-group' | 'past-seats' | 'past-maximum' | 'past-budget' | 'no-cap';
  message: string;
}

type Terms = Partial<StudyRules> &
  Pick<DraftRules, 'mechanism' | 'budget' | 'floor' | 'cap'> &
  Pick<Rules, 'currency'>;

/** A minimum is soft, so none of these stops an auction. */
export function obstaclesIn({
  rules: terms,
  model,
  roster,
  measured,
}: Omit<Opening, 'rules'> & { rules: Terms }): Obstacle[] {
  const { mechanism, budget, floor, cap, currency } = terms;
  const { quotas, seats, overhead } = studyRulesOf(terms);
  if (quotas.length === 0) return [];
  const earlier = new Set(measured);
  const bidders = splitRoster(roster, model.covariates).roster.filter(({ id }) => !earlier.has(id));
  const groups = groupsOf(bidders, model, quotas);
  const kinds = [...new Set(groups)];
  const minima = [...quotas.keys()].filter(
    (bit) => quotas[bit].bound === 'at-least' && quotas[bit].count > 0,
  );
  const wish = (bit: number): string => `${people(quotas[bit].count)} ${groupClause(quotas[bit])}`;
  const obstacles: Obstacle[] = [];

  for (const bit of minima) {
    const members = countMembers(groups, bit);
    if (members < quotas[bit].count) {
      const price =
        mechanism === 'clock' && members > 0 ? ' Each of them who bids could be paid the cap.' : '';
      const message = `The minimum of ${wish(bit)} cannot be met: the group has ${formatCount(members)} who can bid.${price}`;
      obstacles.push({ kind: 'small-group', message });
    }
    const ceiling = quotas.findIndex(
      ({ bound, count }, other) =>
        bound === 'at-most' &&
        count < quotas[bit].count &&
        members > 0 &&
        kinds.every((kind) => !(kind & (1 << bit)) || kind & (1 << other)),
    );
    if (ceiling >= 0) {
      const message = `The minimum of ${wish(bit)} cannot be met: all of them count toward the maximum of ${wish(ceiling)}.`;
      obstacles.push({ kind: 'past-maximum', message });
    }
  }

  const apart = largestApart(minima, kinds, (bit) => quotas[bit].count);
  const needed = apart.reduce((total, bit) => total + quotas[bit].count, 0);
  const subject =
    apart.length > 1
      ? `The minima of ${formatList(apart.map(wish))} need ${people(needed)}`
      : `The minimum needs ${apart.map(wish).join('')}`;
  if (seats !== null && needed > seats) {
    const message = `${subject}, and there ${seats === 1 ? 'is' : 'are'} only ${plural(seats, 'seat')}.`;
    obstacles.push({ kind: 'past-seats', message });
  }
  const least = (floor ?? 0) + (overhead ?? 0);
  if (budget && least <= budget && needed * least > budget) {
    const message = `${subject}. Each costs at least ${formatMoney(money(least), currency)}, so the budget pays for ${formatCount(Math.floor(budget / least))} at most.`;
    obstacles.push({ kind: 'past-budget', message });
  }
  if (minima.length > 0 && cap === null && mechanism === 'clock') {
    const message =
      'Set a cap. Offers to a group stop falling once it is down to its minimum, so if few of it bid, they could take the whole budget.';
    obstacles.push({ kind: 'no-cap', message });
  }
  return obstacles;
}

/** Minima that share no member, and so need separate people: the largest such set that a greedy search finds. */
function largestApart(minima: number[], kinds: number[], countOf: (bit: number) => number): number[] {
  const overlap = (a: number, b: number): boolean => kinds.some((kind) => kind & (1 << a) && kind & (1 << b));
  const total = (bits: number[]): number => bits.reduce((sum, bit) => sum + countOf(bit), 0);
  const largestFirst = minima.toSorted((a, b) => countOf(b) - countOf(a));
  let best: number[] = [];
  for (const first of minima) {
    const apart = [first];
    for (const bit of largestFirst) {
      if (bit !== first && !apart.some((other) => overlap(bit, other))) apart.push(bit);
    }
    if (total(apart) > total(best)) best = apart.sort((a, b) => a - b);
  }
  return best;
}
