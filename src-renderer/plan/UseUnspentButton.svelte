<script lang="ts">
  import type { SessionSettings } from '../../src-core/api/sessions.ts';
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import Button from '../components/Button.svelte';

  interface Props {
    wave: Pick<SessionSettings, 'followUp' | 'budget'>;
    unspent: Money;
    currency: string;
    onuse: (budget: Money) => unknown;
  }

  let { wave, unspent, currency, onuse }: Props = $props();
</script>

{#if wave.followUp && unspent > 0 && wave.budget !== unspent}
  <Button size="small" onclick={() => onuse(unspent)}>
    Use the unspent {formatMoney(unspent, currency)}
  </Button>
{/if}
