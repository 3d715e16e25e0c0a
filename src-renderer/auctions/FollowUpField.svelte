<script lang="ts">
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import { plural } from '../../src-core/wording.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';

  interface Props {
    label: string;
    followUp: boolean;
    budget: Money | null;
    earlierWinners: number;
    free: Money;
    currency: string;
    onchange: () => unknown;
  }

  let {
    label,
    followUp = $bindable(),
    budget = $bindable(),
    earlierWinners,
    free,
    currency,
    onchange,
  }: Props = $props();

  const hint = $derived(
    `Counts the ${plural(earlierWinners, 'earlier winner')} who took part, or are expected to, as measured, and takes fresh bids from everyone else. ` +
      'No-shows and people who withdrew may bid again, unless you mark them “Stop taking part” under Participants.',
  );

  function useFree(): void {
    budget = free;
    onchange();
  }
</script>

{#if earlierWinners > 0 || followUp}
  <div class="row spread">
    <Checkbox {label} {hint} bind:checked={followUp} {onchange} />
    {#if followUp && free > 0 && budget !== free}
      <Button size="small" onclick={useFree}>Use the free {formatMoney(free, currency)}</Button>
    {/if}
  </div>
{/if}
