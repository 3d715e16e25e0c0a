<script lang="ts">
  import type { Plan } from '../../src-core/planning/plan.ts';
  import MoneyField from '../components/MoneyField.svelte';
  import GuessFields from './GuessFields.svelte';

  interface Props {
    plan: Plan;
    currency: string;
    errorAt?: (field: string) => string | undefined;
    onchange: () => unknown;
  }

  let { plan = $bindable(), currency, errorAt = () => undefined, onchange }: Props = $props();
</script>

<div class="main">
  <MoneyField
    label="Budget"
    hint="All that you can spend."
    error={errorAt('budget')}
    {currency}
    bind:value={plan.budget}
    {onchange}
  />
  {#if plan.pastAuction === null}
    <GuessFields {currency} {errorAt} bind:guesses={plan} {onchange} />
  {/if}
  <MoneyField
    label="Floor"
    hint="The least that you will pay anyone."
    placeholder="Optional"
    error={errorAt('floor')}
    {currency}
    bind:value={plan.floor}
    {onchange}
  />
  <MoneyField
    label="Cap"
    hint="The most that you will pay anyone."
    placeholder="Advised"
    error={errorAt('cap')}
    {currency}
    bind:value={plan.cap}
    {onchange}
  />
</div>

<style>
  .main {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(104px, 1fr));
    gap: var(--space-4);
  }
</style>
