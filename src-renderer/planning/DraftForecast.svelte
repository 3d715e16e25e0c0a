<script lang="ts">
  import { untrack } from 'svelte';
  import type { AuctionSettings } from '../../src-core/auctions/auction.ts';
  import { highestPayment } from '../../src-core/auctions/market.ts';
  import { draftRulesOf } from '../../src-core/auctions/rules.ts';
  import { describeAssumptions } from '../../src-core/planning/assumptions.ts';
  import { compareForecast, efficiencyNote } from '../../src-core/planning/comparison.ts';
  import type { Guesses, Plan, Simulated } from '../../src-core/planning/plan.ts';
  import { standbySentence } from '../../src-core/planning/rule-forecast.ts';
  import {
    forecastHeadline,
    paymentSentence,
    singleWinnerWarning,
  } from '../../src-core/planning/sentences.ts';
  import { completeWay } from '../../src-core/planning/stages.ts';
  import type { Forecast } from '../../src-core/planning/types.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { call, type CallOptions } from '../app/calls.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Card from '../components/Card.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import FigureTable from './FigureTable.svelte';
  import ForecastStatus from './ForecastStatus.svelte';
  import GuessFields from './GuessFields.svelte';
  import { guessesOf } from './inputs.ts';
  import { LiveForecast } from './live-forecast.svelte.ts';
  import RuleOutlook from './RuleOutlook.svelte';

  interface Props {
    project: Project;
    settings: AuctionSettings;
    /** The draft's bids repeat an earlier auction's, so they may not feed its forecast. */
    mayReuseBids: boolean;
    onequalpay: () => unknown;
  }

  let { project, settings, mayReuseBids, onequalpay }: Props = $props();

  const { id: projectId, currency } = untrack(() => project);
  let guesses: Guesses | null = $state(null);
  let planned: Plan | null = $state.raw(null);
  void attempt(async () => {
    planned = await call('plan.get', { projectId });
    guesses = { ...planned };
  });

  const usable = (all: Guesses): Guesses | null =>
    guessesOf(mayReuseBids ? { ...all, pastAuction: null } : all);
  const asksForGuesses = $derived.by(() => planned !== null && usable(planned) === null);

  const live = new LiveForecast(
    () => {
      const rules = draftRulesOf(settings);
      const known = guesses && usable(guesses);
      if (!known || !rules.budget) return null;
      return {
        projectId,
        guesses: known,
        settings: { ...rules, followUp: settings.followUp },
      };
    },
    (inputs, options: CallOptions<Simulated<Forecast>>) => call('plan.draftForecast', inputs, options),
  );

  /** Empty unless the method chosen may pay everything to one person. It does not wait for the forecast. */
  export function warning(): string {
    const { mechanism, budget } = settings;
    if (mechanism !== 'proportional-share' || !budget) return '';
    const forecast = live.finished?.budgets[0].ways[mechanism] ?? null;
    return singleWinnerWarning(forecast, highestPayment({ ...settings, budget }), currency) ?? '';
  }

  const saveGuesses = (): Promise<unknown> =>
    attempt(() => call('plan.update', { projectId, plan: { low: guesses?.low, high: guesses?.high } }));
</script>

<Card title="Forecast">
  {#if warning()}<Notice tone="warning">{warning()}</Notice>{/if}
  {#if guesses && asksForGuesses}
    <p class="muted">
      Optional: guess what people would ask, to see what this budget would buy{settings.quotas.some(
        ({ bound }) => bound === 'at-least',
      )
        ? ', and the chance of missing each minimum'
        : ''}.
    </p>
    <div class="guesses">
      <GuessFields {currency} errorAt={(field) => live.errorAt(field)} bind:guesses onchange={saveGuesses} />
    </div>
  {:else if !settings.budget}
    <p class="muted">Enter a budget to see what it would buy.</p>
  {/if}
  {#if live.shown}
    {@const { answer } = live.shown}
    {@const [at] = answer.budgets}
    {@const chosen = at.ways[answer.mechanism]}
    {@const { columns, rows } = compareForecast(answer, at)}
    <div class="stack" aria-busy={live.isStale}>
      <p class="prose">
        <strong>{forecastHeadline(chosen, at.budget, currency)}</strong>
        {paymentSentence(chosen, currency)}
        {standbySentence(chosen.median)}
      </p>
      {#if answer.runs === answer.plannedRuns}<RuleOutlook forecast={answer} {at} {onequalpay} />{/if}
      <Fold title="Compare the ways to choose">
        <FigureTable label="Forecast for each method" heading="Way to choose" {columns} {rows} />
        <p class="muted small">
          {efficiencyNote(answer)}
          {#if planned?.feePercent}Like this budget, it leaves out the platform fee, which the Plan screen
            includes.{/if}
        </p>
      </Fold>
    </div>
  {/if}
  {#if live.failure}
    {#if !live.errorAt('low') && !live.errorAt('high')}<p class="muted">
        No forecast: {live.failure.message}
      </p>{/if}
  {:else if live.shown || live.status !== 'idle'}
    <ForecastStatus {live} {completeWay}>
      {#if live.shown}{describeAssumptions(live.shown.answer, live.shown.inputs.guesses)}{/if}
      No current bid is used. The guesses are those of the Plan screen.
    </ForecastStatus>
  {/if}
</Card>

<style>
  .guesses {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 260px));
    gap: var(--space-4);
  }

  [aria-busy='true'] {
    opacity: 0.55;
  }
</style>
