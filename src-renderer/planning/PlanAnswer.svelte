<script lang="ts">
  import { CHEAP_PEOPLE_CAUTION } from '../../src-core/analysis/cheap-people.ts';
  import { highestPayment } from '../../src-core/auctions/market.ts';
  import { largePoolNote } from '../../src-core/planning/assumptions.ts';
  import { compareForecast, efficiencyNote } from '../../src-core/planning/comparison.ts';
  import type { PlanTerms, Simulated } from '../../src-core/planning/plan.ts';
  import { standbySentence } from '../../src-core/planning/rule-forecast.ts';
  import {
    forecastHeadline,
    paymentSentence,
    plainMoney,
    singleWinnerWarning,
  } from '../../src-core/planning/sentences.ts';
  import { isChosenComplete } from '../../src-core/planning/stages.ts';
  import type { BudgetForecast, Forecast } from '../../src-core/planning/types.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import Notice from '../components/Notice.svelte';
  import FigureTable from './FigureTable.svelte';
  import RuleOutlook from './RuleOutlook.svelte';

  interface Props {
    forecast: Simulated<Forecast>;
    at: BudgetForecast;
    terms: PlanTerms;
    onequalpay: () => unknown;
  }

  let { forecast, at, terms, onequalpay }: Props = $props();

  const { currency, mechanism } = $derived(forecast);
  const chosen = $derived(at.ways[mechanism]);
  const { columns, rows, sentences } = $derived(compareForecast(forecast, at));
  const most = $derived(highestPayment({ ...terms, budget: at.auctionBudget }));
  const warning = $derived(mechanism === 'proportional-share' && singleWinnerWarning(chosen, most, currency));
  // After a few runs, advice would come and go, and a range would be too narrow.
  const isSettled = $derived(forecast.runs === forecast.plannedRuns);
  const poolNote = $derived(largePoolNote(forecast, terms));
</script>

<div class="stack tight">
  <p class="lead">{forecastHeadline(chosen, at.budget, currency)}</p>
  <p class="prose">
    {#if isChosenComplete(forecast) && chosen.low.winners < chosen.high.winners}
      It would usually be {formatCount(chosen.low.winners)} to {formatCount(chosen.high.winners)}.
    {/if}
    {standbySentence(chosen.median)}
    {#if terms.noShowPercent > 0 && chosen.median.winners > 1}
      About {formatCount(chosen.median.attendees)} would come.
    {/if}
    {paymentSentence(chosen, currency)}
    {#if at.auctionBudget < at.budget}After fees, the auction has {plainMoney(
        at.auctionBudget,
        currency,
      )}.{/if}
  </p>
  <p class="prose"><strong>{sentences[0]}</strong> {sentences[1]}</p>
</div>
{#if warning}
  <Notice tone="warning">{warning}</Notice>
{:else if isSettled}
  <RuleOutlook {forecast} {at} {onequalpay} />
{/if}
{#if mechanism === 'clock' && chosen.median.winners === forecast.bidders && terms.cap === null}
  <Notice tone="warning">
    This budget is enough for everyone, and without a cap all of it would be shared among them. Set a cap.
  </Notice>
{/if}
{#if poolNote}<Notice>
    {poolNote} To change that, enter how many will bid under the settings above.
  </Notice>{/if}
{#if terms.followUp && terms.pastAuction === null}
  <Notice>
    Earlier waves took the lowest bidders, so those who are left may ask more than they did. Guess
    accordingly.
  </Notice>
{/if}
{#each forecast.warnings as text (text)}<Notice tone="warning">{text}</Notice>{/each}
<div class="stack tight">
  <FigureTable label="Ways to choose, side by side" heading="Way to choose" {columns} {rows} />
  <p class="muted small">
    {efficiencyNote(forecast)}
    {terms.feePercent > 0 ? 'It includes fees; the other amounts do not.' : ''}
  </p>
  <p class="muted small">{CHEAP_PEOPLE_CAUTION}</p>
</div>
