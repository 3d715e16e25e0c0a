<script lang="ts">
  import type { Guesses } from '../../src-core/planning/plan.ts';
  import MoneyField from '../components/MoneyField.svelte';

  interface Props {
    guesses: Guesses;
    currency: string;
    errorAt: (field: string) => string | undefined;
    onchange: () => unknown;
  }

  let { guesses = $bindable(), currency, errorAt, onchange }: Props = $props();
</script>

<MoneyField
  label="Low guess"
  hint="Only 1 in 10 would ask for less."
  error={errorAt('low')}
  {currency}
  bind:value={guesses.low}
  {onchange}
/>
<MoneyField
  label="High guess"
  hint="Only 1 in 10 would ask for more."
  error={errorAt('high')}
  {currency}
  bind:value={guesses.high}
  {onchange}
/>
