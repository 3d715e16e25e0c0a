<script lang="ts">
  import type { TaxThresholds } from '../../src-core/payments/tax.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Card from '../components/Card.svelte';
  import MoneyField from '../components/MoneyField.svelte';

  let { currency }: { currency: string } = $props();

  const stored = new Query(() => call('tax.get', { currency }));

  async function save(thresholds: TaxThresholds): Promise<void> {
    if (await attempt(() => call('tax.set', { currency, ...thresholds }))) toast('Saved.');
  }
</script>

<Card
  title="Tax flags"
  description="People are flagged at or above these amounts, in all {currency} projects. Ask your finance office for its own limits: CohortBid never works out tax."
>
  <Await query={stored}>
    {#snippet children({ perPayment, perYear })}
      <div class="field-grid">
        <MoneyField
          label="One payment"
          placeholder="No flag"
          {currency}
          value={perPayment}
          onchange={(perPayment) => save({ perPayment, perYear })}
        />
        <MoneyField
          label="One person in a calendar year"
          placeholder="No flag"
          hint="People are matched across projects by e-mail."
          {currency}
          value={perYear}
          onchange={(perYear) => save({ perPayment, perYear })}
        />
      </div>
    {/snippet}
  </Await>
</Card>
