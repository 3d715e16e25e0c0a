<!-- The budget that a goal needs, with a button that adopts it. -->
<script lang="ts">
  import { money } from '../../src-core/money.ts';
  import type { Plan } from '../../src-core/planning/plan.ts';
  import { plainMoney, roundBudgetUp } from '../../src-core/planning/sentences.ts';
  import Button from '../components/Button.svelte';

  interface Props {
    answer: { headline: string; details: string[] };
    /** It is for earlier inputs, or rests on the first few runs. */
    isRough: boolean;
    /** Only once every run is in. */
    needed?: number;
    currency: string;
    plan: Plan;
    onchange: () => unknown;
  }

  let { answer, isRough, needed = 0, currency, plan = $bindable(), onchange }: Props = $props();

  const budget = $derived(roundBudgetUp(needed));

  function adopt(): void {
    plan.budget = money(budget);
    onchange();
  }
</script>

<div class="stack tight" aria-busy={isRough}>
  <div class="row spread">
    <p class="lead">{answer.headline}</p>
    {#if budget > 0 && budget < Infinity && budget !== plan.budget}
      <Button onclick={adopt}>Plan for {plainMoney(budget, currency)}</Button>
    {/if}
  </div>
  {#each answer.details as detail (detail)}<p class="prose">{detail}</p>{/each}
</div>

<style>
  [aria-busy='true'] {
    opacity: 0.55;
  }
</style>
