import { compareForecast, COMPARISON_COLUMNS, efficiencyNote } from '../../src-core/planning/comparison.ts';
import type { NeededBudget } from '../../src-core/planning/needed-budget.ts';
import {
  forecastHeadline,
  marginCell,
  marginNotes,
  neededBudgetAnswer,
  plainMoney,
} from '../../src-core/planning/sentences.ts';
import type { BudgetForecast, Forecast, Trial } from '../../src-core/planning/types.ts';
import { WAY_LABELS, WAYS } from '../../src-core/planning/ways.ts';
import { people, plural } from '../../src-core/wording.ts';
import { tableLines, type TableColumn } from './output.ts';

/** JSON has no Infinity: a budget or a margin that cannot be had is null. */
export function planJson(forecast: Forecast, sigma: number | null, needed: NeededBudget | null): unknown {
  const { currency, runs, bidders, effects, warnings } = forecast;
  const figures = ({ margins, restsOnPrior, matchingBudget, ...rest }: Trial): object => ({
    ...rest,
    matchingBudget: matchingBudget ?? undefined,
    margins:
      sigma === null
        ? undefined
        : effects.map(({ term }, at) => ({
            term,
            margin: sigma * margins[at],
            restsOnPrior: restsOnPrior[at],
          })),
  });
  const forecasts = forecast.budgets.flatMap(({ budget, auctionBudget, ways }) =>
    Object.values(ways).map(({ way, median, low, high, singleWinnerShare }) => ({
      budget,
      auctionBudget,
      mechanism: way,
      ...figures(median),
      singleWinnerShare,
      low: figures(low),
      high: figures(high),
    })),
  );
  const neededBudget = needed && {
    term: needed.effect.term,
    margin: needed.margin,
    budgets: needed.budgets,
    priorShares: needed.priorShares,
    winners: needed.winners,
    narrowestMargin: needed.narrowestMargin,
  };
  return { currency, runs, bidders, forecasts, neededBudget: neededBudget ?? undefined, warnings };
}

export function planLines(forecast: Forecast, sigma: number | null, needed: NeededBudget | null): string[] {
  const lines = forecast.budgets.flatMap((at) => [
    ...budgetLines(forecast, at),
    ...(sigma === null ? [] : ['', ...marginLines(forecast, at, sigma)]),
    '',
  ]);
  if (needed) {
    const { headline, details } = neededBudgetAnswer(needed, needed.candidates);
    lines.push(`${needed.effect.label}. ${headline}`, ...details, '');
  }
  const basis = `Figures are medians of ${plural(forecast.runs, 'simulated auction')} among ${people(forecast.bidders)}.`;
  return [...lines, basis, efficiencyNote(forecast.isFollowUp)];
}

function columnsOf(first: string, others: readonly string[]): TableColumn[] {
  return [{ title: first, align: 'left' }, ...others.map((title) => ({ title }))];
}

function budgetLines(forecast: Forecast, at: BudgetForecast): string[] {
  const { currency, mechanism } = forecast;
  const { rows, sentences, advice } = compareForecast(forecast, at);
  const fees =
    at.auctionBudget < at.budget
      ? ` After fees, the auction has ${plainMoney(at.auctionBudget, currency)}.`
      : '';
  return [
    forecastHeadline(at.ways[mechanism], at.budget, currency) + fees,
    '',
    ...tableLines(
      columnsOf('Way to choose', COMPARISON_COLUMNS),
      rows.map(({ label, cells }) => [label, ...cells]),
    ),
    '',
    ...sentences,
    ...(advice ? [advice] : []),
  ];
}

function marginLines({ effects }: Forecast, { ways }: BudgetForecast, sigma: number): string[] {
  const cells = effects.map((_, at) => WAYS.map((way) => marginCell(ways[way].median, at, sigma)));
  const columns = columnsOf(
    '95% margin',
    WAYS.map((way) => WAY_LABELS[way]),
  );
  return [
    ...tableLines(
      columns,
      effects.map(({ term }, at) => [term, ...cells[at]]),
    ),
    ...marginNotes(cells.flat()),
  ];
}
