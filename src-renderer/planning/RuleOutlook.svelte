<script lang="ts">
  import { gapSentences } from '../../src-core/auctions/results/pay-by-group.ts';
  import { compareForecast } from '../../src-core/planning/comparison.ts';
  import { minimumChances } from '../../src-core/planning/rule-forecast.ts';
  import { roughMoney } from '../../src-core/planning/sentences.ts';
  import type { BudgetForecast, Forecast } from '../../src-core/planning/types.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  let { forecast, at, onequalpay }: { forecast: Forecast; at: BudgetForecast; onequalpay: () => unknown } =
    $props();

  const { mechanism, currency } = $derived(forecast);
  const { advice, equalPay } = $derived(compareForecast(forecast, at));
  const gap = $derived(
    gapSentences(at.ways[mechanism].payByGroup, (amount) => roughMoney(amount, currency), 'would').at(0),
  );
</script>

{#snippet offer()}<Button size="small" onclick={onequalpay}>Pay everyone the same</Button>{/snippet}

{#each minimumChances(forecast, at) as { sentence, isRisky }, index (index)}
  {#if isRisky}<Notice tone="warning">{sentence}</Notice>{:else}<p class="prose">{sentence}</p>{/if}
{/each}
{#if gap}
  <Notice actions={offer}>{gap} {equalPay}</Notice>
{:else if advice}
  <Notice title="A simpler way will do" actions={offer}>{advice} {equalPay}</Notice>
{:else if equalPay && mechanism !== 'proportional-share'}
  <p class="prose">{equalPay}</p>
{/if}
