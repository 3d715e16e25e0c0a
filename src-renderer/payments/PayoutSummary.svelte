<script lang="ts">
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import { totalOf } from '../../src-core/payments/journal.ts';
  import type { PayoutPlan } from '../../src-core/payments/payouts/plan.ts';
  import { people, formatList } from '../../src-core/wording.ts';
  import Notice from '../components/Notice.svelte';

  let { plan, currency }: { plan: PayoutPlan; currency: string } = $props();

  const { total, baseRewards, topUps, remainder, cautions, skipped } = $derived(plan);
  const receivers = $derived(plan.lines.filter(({ items }) => totalOf(items) > 0).map(({ code }) => code));
  const show = (amount: Money): string => formatMoney(amount, currency);
</script>

<p class="lead">
  {total === 0 ? 'There is nothing to send.' : `${show(total)} to ${people(receivers.length)}.`}
</p>
{#if total > 0}<p class="muted">{formatList(receivers, 12)}</p>{/if}
{#if baseRewards > 0}<p>
    Prolific pays another {show(baseRewards)} as base rewards, which are recorded as paid now.
  </p>{/if}
{#if topUps > 0}
  <Notice tone="warning">
    The base reward is above what some people are owed. That costs {show(topUps)} more, which comes out of what
    is free.
  </Notice>
{/if}
{#if remainder > 0}<p>PayPal takes no decimals in {currency}, so {show(remainder)} in all stays owed.</p>{/if}
{#each cautions as caution (caution)}<Notice tone="warning">{caution}</Notice>{/each}
{#if skipped.length > 0}
  <div>
    <h3>Owed, but left out</h3>
    <ul class="muted">
      {#each skipped as { reason, codes } (reason)}<li>{reason}: {formatList(codes, 40)}</li>{/each}
    </ul>
  </div>
{/if}
