<script lang="ts">
  import { ARMS_REASSURANCE, CHEAP_PEOPLE_CAUTION } from '../../src-core/analysis/cheap-people.ts';
  import type { Plan, PlanTerms, Simulated } from '../../src-core/planning/plan.ts';
  import type { PowerBudget } from '../../src-core/planning/power-budget.ts';
  import {
    EVEN_ODDS,
    headCountSentence,
    powerAtBudget,
    powerBudgetAnswer,
  } from '../../src-core/planning/power-sentences.ts';
  import {
    isPowerPercent,
    peopleNeeded,
    powerTargetOf,
    USUAL_POWER_PERCENT,
  } from '../../src-core/planning/power.ts';
  import type { BudgetForecast, Forecast } from '../../src-core/planning/types.ts';
  import { call, type CallOptions } from '../app/calls.ts';
  import Card from '../components/Card.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import BudgetAnswer from './BudgetAnswer.svelte';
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

  const target = $derived(powerTargetOf(plan));
  const search = new LiveForecast(
    () => target && { projectId, terms: { ...terms, budget: null }, target },
    (inputs, options: CallOptions<Simulated<PowerBudget>>) => call('plan.powerBudget', inputs, options),
  );
</script>

<Card
  title="How many people would it take to detect a difference?"
  description="For a treatment against a control. The answer goes into the ethics pack and the report."
>
  <div class="field-grid">
    <NumberField
      label="Difference to detect"
      hint="The smallest that would matter, in the outcome’s units."
      wanted="a number above zero"
      isAllowed={(value) => value > 0}
      bind:value={plan.difference}
      {onchange}
    />
    <SigmaField bind:plan {onchange} />
    <NumberField
      label="Power (%)"
      hint="The chance of detecting it, if it is there."
      placeholder={String(USUAL_POWER_PERCENT)}
      wanted="a percentage over 5 and under 100, such as 80"
      isAllowed={isPowerPercent}
      bind:value={() => plan.powerPercent, (percent) => (plan.powerPercent = percent ?? USUAL_POWER_PERCENT)}
      {onchange}
    />
  </div>
  {#if target === null}
    <p class="muted prose">
      Take both from a pilot or a published study. If you know only Cohen’s d, enter it as the difference,
      with a noise of 1.
    </p>
  {:else}
    <div class="stack tight">
      <p class="lead">{headCountSentence(peopleNeeded(target))}</p>
      <p class="prose">{powerAtBudget(target, forecast, at)}</p>
    </div>
    {#if search.failure}
      <Notice tone="danger">{search.failure.message}</Notice>
    {:else if search.shown}
      <BudgetAnswer
        answer={powerBudgetAnswer(search.shown.answer)}
        isRough={search.status === 'running'}
        needed={search.finished?.budgets[search.finished.mechanism].median}
        currency={forecast.currency}
        bind:plan
        {onchange}
      />
    {/if}
    <ForecastStatus live={search}>Half the difference takes about four times the people.</ForecastStatus>
  {/if}
  <Fold title="What this assumes">
    <p class="prose">
      Two arms of equal size, compared by a two-sided t test at the 5% level. With more arms, each needs as
      many people as one of these. {EVEN_ODDS}
    </p>
    <p class="prose">
      For a yes/no outcome, enter the difference between the two shares, such as 0.2. A noise of 0.5 is then
      on the safe side.
    </p>
    <p class="prose">{CHEAP_PEOPLE_CAUTION} {ARMS_REASSURANCE}</p>
  </Fold>
</Card>
