<script lang="ts">
  import { formatMoney, sumMoney } from '../../src-core/money.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import type { LedgerProps } from './ledger-props.ts';
  import LineWarnings from './LineWarnings.svelte';
  import { blankPayment, PAYMENT_FIELDS } from './payment-form.svelte.ts';
  import PaymentFields from './PaymentFields.svelte';

  let {
    key,
    currency,
    lines,
    passedOver,
    onclose,
  }: LedgerProps & { passedOver: number; onclose: () => void } = $props();

  let form = $state(blankPayment());
  const task = new Task();
  const summary = $derived(
    `${formatMoney(sumMoney(lines.map(({ awarded }) => awarded)), currency)} to ${people(lines.length)}`,
  );

  async function pay(): Promise<void> {
    const recorded = `Recorded ${summary}.`;
    await call('ledger.payInFull', { ...key, ...form, codes: lines.map(({ code }) => code) });
    onclose();
    toast(recorded);
  }
</script>

<Dialog
  title="Record {summary}"
  size="medium"
  action="Record payments"
  busy={task.busy}
  error={task.errorBesides(...PAYMENT_FIELDS)}
  onsubmit={() => task.run(pay)}
  {onclose}
>
  <p>
    Each is marked as having taken part, and as paid their full award.
    {#if passedOver > 0}This leaves out {people(passedOver)} already settled, withdrawn or in a payout batch.{/if}
  </p>
  <LineWarnings {lines} />
  <PaymentFields bind:form {task} />
</Dialog>
