import { formatList, formatPercent, people, plural } from '../wording.ts';
import type { Allocation, ArmDesign } from './types.ts';

function headCount(allocations: readonly Allocation[]): string {
  const count = allocations.reduce((total, allocation) => total + allocation.people, 0);
  return `${people(count)} ${count === 1 ? 'was' : 'were'}`;
}

export function drawMethod({ covariates, share }: Pick<Allocation, 'covariates' | 'share'>): string {
  if (share === 1) return 'by simple lot';
  const names = formatList(
    covariates.map(({ name }) => name),
    12,
  );
  return `at random from the ${formatPercent(share)} of allocations that were best balanced on ${names} by Mahalanobis distance`;
}

/** Whether everyone's arm was drawn here. Nothing is known of how imported arms were chosen. */
export function isRandomised({ allocations }: ArmDesign): boolean {
  return allocations.every(({ seed }) => seed !== null);
}

/** How people came to be in their arms, for a paper's methods section. */
export function allocationSentences({ names, allocations, discardedDraws }: ArmDesign): string[] {
  const [control, ...others] = names;
  const draws = allocations.filter(({ seed }) => seed !== null);
  const imports = allocations.filter(({ seed }) => seed === null);
  const [first, ...later] = draws;
  const sentences = [
    `The study had ${plural(names.length, 'arm')}: ${formatList([`“${control}” (the control)`, ...others.map((name) => `“${name}”`)])}.`,
  ];
  if (first) {
    const source = first.share < 1 ? 'rerandomisation, Morgan and Rubin, 2012; ' : '';
    sentences.push(
      `${first.fromVoidAward > 0 ? 'After a first selection' : 'After selection'}, ${headCount([first])} randomised, with the arms’ sizes kept as equal as possible. The allocation was drawn ${drawMethod(first)} (${source}seed ${first.seed}).`,
    );
  }
  if (later.length > 0) {
    sentences.push(
      `On joining later, ${headCount(later)} allocated in ${plural(later.length, 'further draw')} that filled the smaller arms first, at random wherever that left a choice, and moved nobody.`,
    );
  }
  const kept = draws.reduce((total, { fromVoidAward }) => total + fromVoidAward, 0);
  if (kept > 0) {
    sentences.push(
      `The award that had selected ${people(kept)} was voided after their draw. The arms were kept, so anyone who was selected again had their arm before that selection, and the balance is not that of the draw.`,
    );
  }
  if (imports.length > 0) {
    sentences.push(
      `${headCount(imports)} assigned outside CohortBid, which has no record of whether that was at random.`,
    );
  }
  if (discardedDraws > 0) {
    sentences.push(
      `${plural(discardedDraws, 'earlier draw')} ${discardedDraws === 1 ? 'was' : 'were'} discarded.`,
    );
  }
  return sentences;
}
