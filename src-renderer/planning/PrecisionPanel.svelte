<script lang="ts">
  import { marginChart } from '../../src-core/planning/charts.ts';
  import type { NeededBudget } from '../../src-core/planning/needed-budget.ts';
  import type { Plan, PlanTerms, Simulated } from '../../src-core/planning/plan.ts';
  import { EVEN_ODDS } from '../../src-core/planning/power-sentences.ts';
  import {
    marginCell,
    marginNotes,
    neededBudgetAnswer,
    plainMoney,
  } from '../../src-core/planning/sentences.ts';
  import type { BudgetForecast, Forecast } from '../../src-core/planning/types.ts';
  import { WAY_LABELS, WAYS } from '../../src-core/planning/ways.ts';
  import { call, type CallOptions } from '../app/calls.ts';
  import ChartCard from '../charts/ChartCard.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import SelectField from '../components/SelectField.svelte';
  import BudgetAnswer from './BudgetAnswer.svelte';
  import FigureTable from './FigureTable.svelte';
  import ForecastStatus from './ForecastStatus.svelte';
  import { LiveForecast } from './live-forecast.svelte.ts';
  import NumberField from './NumberField.svelte';
  import SigmaField from './SigmaField.svelte';

  interface Props {
    projectId: number;
    plan: Plan;
    terms: PlanTerms;
    forecast: Forecast;
    at: BudgetForecast;
    onchange: () => unknown;
  }

  let { projectId, plan = $bindable(), terms, forecast, at, onchange }: Props = $props();

  const { effects, currency } = $derived(forecast);
  // The first after the intercept, while the plan names none that the model has.
  const effect = $derived.by(() => {
    const named = effects.findIndex(({ term }) => term === plan.term);
    return named < 0 ? Math.min(1, effects.length - 1) : named;
  });
  const { sigma, margin } = $derived(plan);

  const search = new LiveForecast(
    () =>
      sigma === null || margin === null
        ? null
        : {
            projectId,
            terms: { ...terms, budget: null },
            target: { term: effects[effect].term, margin, sigma },
          },
    (inputs, options: CallOptions<Simulated<NeededBudget>>) => call('plan.neededBudget', inputs, options),
  );
  const isPositive = (value: number): boolean => value > 0;
</script>

<Card
  title="How much would it take to pin down an effect?"
  description="The margin is the ± around an estimate: half the width of its 95% interval. {EVEN_ODDS}"
>
  <div class="field-grid">
    <SigmaField bind:plan {onchange} />
    <SelectField
      label="Effect"
      options={effects.map(({ term, label }) => [term, label])}
      bind:value={() => effects[effect].term, (term) => (plan.term = term)}
      {onchange}
    />
    <NumberField
      label="Margin wanted (±)"
      hint="In the outcome’s units."
      wanted="a number above zero"
      isAllowed={isPositive}
      bind:value={plan.margin}
      {onchange}
    />
  </div>
  {#if search.failure}
    <Notice tone="danger">{search.failure.message}</Notice>
  {:else if sigma === null || margin === null}
    <p class="muted">
      {sigma === null
        ? 'Enter the noise, from a pilot or a published study, to see the margins that each budget would give.'
        : 'Enter a margin to find the budget that it needs.'}
    </p>
  {:else}
    {#if search.shown}
      <BudgetAnswer
        answer={neededBudgetAnswer(search.shown.answer, search.shown.answer.mayBid)}
        isRough={search.status === 'running'}
        needed={search.finished?.budgets[search.finished.mechanism].median}
        {currency}
        bind:plan
        {onchange}
      />
    {/if}
    <ForecastStatus live={search}>
      The budget rises steeply with the noise, so try a larger guess too.
    </ForecastStatus>
  {/if}
</Card>

{#if sigma !== null}
  {@const rows = effects.map(({ label }, index) => ({
    label,
    isChosen: index === effect,
    cells: WAYS.map((way) => marginCell(at.ways[way].median, index, sigma)),
  }))}
  <ChartCard spec={marginChart(forecast, effect, sigma, margin)} height={300} />
  <Card title="Every effect’s margin at {plainMoney(at.budget, currency)}">
    <FigureTable label="Margins" heading="Effect" columns={WAYS.map((way) => WAY_LABELS[way])} {rows} />
    {#each marginNotes(rows.flatMap(({ cells }) => cells)) as note (note)}<p class="muted small">
        {note}
      </p>{/each}
  </Card>
{/if}
