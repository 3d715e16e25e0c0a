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
    unspent: Money;
    currency: string;
    onchange: () => unknown;
  }

  let {
    label,
    followUp = $bindable(),
    budget = $bindable(),
    earlierWinners,
    unspent,
    currency,
    onchange,
  }: Props = $props();

  const hint = $derived(
    `Counts the ${plural(earlierWinners, 'earlier winner')} who took part, or are expected to, as measured, and takes fresh bids from everyone else. ` +
      'No-shows and people who withdrew may bid again, unless you mark them “Stop taking part” under Participants.',
  );

  function useUnspent(): void {
    budget = unspent;
    onchange();
  }
</script>

{#if earlierWinners > 0 || followUp}
  <div class="row spread">
    <Checkbox {label} {hint} bind:checked={followUp} {onchange} />
    {#if followUp && unspent > 0 && budget !== unspent}
      <Button size="small" onclick={useUnspent}>Use the unspent {formatMoney(unspent, currency)}</Button>
    {/if}
  </div>
{/if}
