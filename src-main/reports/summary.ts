// The study in a few sentences: who, at what cost, and what was found.
import { isBidClear } from '../../src-core/analysis/bid-check-text.ts';
import { headline, rankSentences } from '../../src-core/analysis/headline.ts';
import { cheapPeopleCaution } from '../../src-core/analysis/method.ts';
import { changesSentence } from '../../src-core/analysis/notes.ts';
import { formatMoney, money, sumMoney } from '../../src-core/money.ts';
import { lapsedOfAward, outstanding, standingExtras } from '../../src-core/payments/accounts.ts';
import { paragraph, prose, type Block, type Sentence } from '../../src-core/reports/paper.ts';
import { formatCount, formatList, people, plural } from '../../src-core/wording.ts';
import type { ReportedAnalysis, Study } from './study.ts';

/** In characters: what the first page holds beside its chart. */
const ROOM_FOR_FINDINGS = 1000;
const MOST_SENTENCES = 3;

function participants({ flow: { whole, arms, expected }, waves, arms: design }: Study): Sentence[] {
  const counts = whole.steps.map(({ reached: { label, count } }) => {
    const verb = label.toLowerCase();
    const isActive = verb === 'bid' || verb === 'came';
    return [count === 0 ? 'none' : formatCount(count), !isActive && (count > 1 ? 'were' : 'was'), verb]
      .filter(Boolean)
      .join(' ');
  });
  const joined = whole.steps.reduce((total, step) => total + step.joined.count, 0);
  const named = design?.names.length ?? 0;
  const sizes = arms.slice(0, named).map(({ start }) => `${start.label} (${formatCount(start.count)})`);
  const armless = arms.at(named)?.start.count ?? 0;
  return [
    `Of ${people(whole.start.count)} in the pool, ${formatList(counts)}.`,
    joined > 0 && `That includes ${people(joined)} measured without being selected.`,
    expected > 0 && `${formatCount(expected)} ${expected === 1 ? 'is' : 'are'} still expected.`,
    waves.length === 0 && 'No auction has been awarded in this project.',
    waves.length > 1 && `Recruitment took ${waves.length} auctions.`,
    arms.length > 0 &&
      `The arms were ${formatList(sizes, 6)}${armless > 0 ? `; ${people(armless)} had none` : ''}.`,
  ];
}

function cost({ waves, balances, project: { currency } }: Study): Sentence[] {
  const accounts = waves.flatMap((wave) => wave.accounts);
  if (accounts.length === 0) return [];
  const show = (amount: number): string => formatMoney(money(amount), currency);
  const due = sumMoney(accounts.map(outstanding));
  const lapsed = sumMoney(accounts.map(lapsedOfAward));
  const extras = sumMoney(accounts.map(standingExtras));
  return [
    `The awards came to ${show(sumMoney(accounts.map(({ awarded }) => awarded)))}.`,
    lapsed > 0 && `Of that, ${show(lapsed)} lapsed.`,
    extras > 0 && `Expenses, fees and bonuses added ${show(extras)}.`,
    `Of the study’s budget of ${show(balances.budget)}, ${formatList(
      [
        `${balances.paid > 0 ? show(balances.paid) : 'nothing'} has been paid`,
        balances.overhead > 0 && `${show(balances.overhead)} is overhead`,
        due > 0 && `${show(due)} is outstanding`,
      ].filter((part) => part !== false),
    )}.`,
  ];
}

/** The first analysis comes with the size of what it found, and the others with their headline. */
function findingOf({ analysis, saved }: ReportedAnalysis, at: number): string {
  const { finding, support } = headline(analysis);
  const sizes = at === 0 ? rankSentences(analysis).leading.slice(0, MOST_SENTENCES) : [];
  return prose([
    saved && `In the saved analysis “${saved.name}”:`,
    finding,
    ...(analysis.treatment ? support : sizes),
    changesSentence(saved?.changes ?? []),
  ]);
}

function findings({ analyses, refusals }: Study): Block[] {
  let room = ROOM_FOR_FINDINGS;
  const shown = analyses.map(findingOf).filter((text, at) => (room -= text.length) >= 0 || at === 0);
  const more = analyses.length - shown.length;
  if (more > 0) shown.push(`The results hold ${plural(more, 'more analysis', 'more analyses')}.`);
  const nothing =
    refusals.length > 0
      ? 'The outcomes cannot be analysed yet, for the reasons given under Results.'
      : 'No outcome is analysed in this report.';
  const [first = nothing, ...others] = shown;
  return [...paragraph([first], 'Findings.'), ...others.flatMap((text) => paragraph([text]))];
}

function caution({ analyses, waves }: Study): Sentence[] {
  if (analyses.length === 0 || waves.length === 0) return [];
  const differing = analyses.filter(({ analysis }) => isBidClear(analysis)).map(({ label }) => label);
  return [
    cheapPeopleCaution(analyses[0].analysis),
    differing.length > 0 &&
      `The bid is clearly associated with ${formatList(differing, 3)}: see the bid-adjusted check.`,
  ];
}

export function summaryBlocks(study: Study): Block[] {
  return [
    ...findings(study),
    ...paragraph(caution(study), 'Caution.'),
    ...paragraph(participants(study), 'Participants.'),
    ...paragraph(cost(study), 'Cost.'),
  ];
}
