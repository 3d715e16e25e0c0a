<script lang="ts">
  import { formatMoney, MAX_MONEY, money, type Money } from '../../src-core/money.ts';
  import MoneyField from '../components/MoneyField.svelte';

  let { currency }: { currency: string } = $props();

  let bid: Money | null = $state(null);
  // Made up from the first practice bid and then held, so that nothing hints at real bids and a change of bid shows its effect.
  let limits: Money[] = $state([]);

  function makeUpLimits(first: Money | null): void {
    if (limits.length > 0 || !first) return;
    limits = [0.8, 1.1, 1.5].map((factor) => money(Math.min(MAX_MONEY, Math.round(first * factor))));
  }
</script>

<MoneyField
  label="Practice bid"
  hint="Type an amount and press Enter. Nothing is recorded."
  {currency}
  bind:value={bid}
  onchange={makeUpLimits}
/>
{#if bid !== null && limits.length > 0}
  <div class="stack tight" role="status">
    <p>
      Other people’s bids and the budget set a limit for you, which your own bid cannot move. With three
      made-up limits:
    </p>
    <ul>
      {#each limits as limit, index (index)}
        <li>
          If it is {formatMoney(limit, currency)}:
          <strong>
            {bid <= limit
              ? `you are selected and paid ${formatMoney(limit, currency)}`
              : 'you are not selected'}
          </strong>.
        </li>
      {/each}
    </ul>
    <p>Now try a higher or lower bid. It can change whether you are selected, but never the payment.</p>
  </div>
{/if}
