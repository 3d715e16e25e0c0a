<script lang="ts">
  import { untrack } from 'svelte';
  import type { AuctionSettings } from '../../src-core/auctions/auction.ts';
  import { highestPayment } from '../../src-core/auctions/market.ts';
  import { draftRulesOf } from '../../src-core/auctions/rules.ts';
  import { describeAssumptions } from '../../src-core/planning/assumptions.ts';
  import { compareForecast, COMPARISON_COLUMNS, efficiencyNote } from '../../src-core/planning/comparison.ts';
  import type { Guesses, Plan, Simulated } from '../../src-core/planning/plan.ts';
  import { singleWinnerWarning } from '../../src-core/planning/sentences.ts';
  import type { Forecast } from '../../src-core/planning/types.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { call, type CallOptions } from '../app/calls.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Notice from '../components/Notice.svelte';
  import FigureTable from './FigureTable.svelte';
  import ForecastStatus from './ForecastStatus.svelte';
  import GuessFields from './GuessFields.svelte';
  import { guessesOf } from './inputs.ts';
  import { LiveForecast } from './live-forecast.svelte.ts';

  interface Props {
    project: Project;
    settings: AuctionSettings;
    /** An earlier auction's bids are still on file for this one, so they may not feed its forecast. */
    mayReuseBids: boolean;
  }

  let { project, settings, mayReuseBids }: Props = $props();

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

{#if warning()}<Notice tone="warning">{warning()}</Notice>{/if}
<section class="stack tight" aria-label="Forecast">
  <h3>Forecast</h3>
  {#if guesses && asksForGuesses}
    <p class="muted">
      Optional: guess what people would ask, to see what each method would do with this budget.
    </p>
    <div class="guesses">
      <GuessFields {currency} errorAt={(field) => live.errorAt(field)} bind:guesses onchange={saveGuesses} />
    </div>
  {:else if !settings.budget}
    <p class="muted">Enter a budget to see what each method would do with it.</p>
  {/if}
  {#if live.shown}
    {@const { answer } = live.shown}
    {@const { rows, advice } = compareForecast(answer, answer.budgets[0])}
    <div class="stack tight" aria-busy={live.isStale}>
      <FigureTable
        label="Forecast for each method"
        heading="Way to choose"
        columns={COMPARISON_COLUMNS}
        {rows}
      />
      <p class="muted small">
        {efficiencyNote(answer.isFollowUp)}
        {#if planned?.feePercent}Like this budget, it leaves out the platform fee, which the Plan screen
          includes.{/if}
      </p>
      {#if advice && live.finished && !warning()}<p>{advice}</p>{/if}
    </div>
  {/if}
  {#if live.failure}
    {#if !live.errorAt('low') && !live.errorAt('high')}<p class="muted">
        No forecast: {live.failure.message}
      </p>{/if}
  {:else if live.shown || live.status !== 'idle'}
    <ForecastStatus {live}>
      {#if live.shown}{describeAssumptions(live.shown.answer, live.shown.inputs.guesses)}{/if}
      No current bid is used. The guesses are those of the Plan screen.
    </ForecastStatus>
  {/if}
</section>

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
