<script lang="ts">
  import { formatMoney, sumMoney } from '../../src-core/money.ts';
  import type { FlaggedAccount } from '../../src-core/payments/tax.ts';
  import { formatList, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import { placeOf } from './actions.ts';
  import { blankPayment, PAYMENT_FIELDS } from './payment-form.svelte.ts';
  import PaymentFields from './PaymentFields.svelte';
  import TaxNotice from './TaxNotice.svelte';

  interface Props {
    projectId: number;
    currency: string;
    accounts: FlaggedAccount[];
    passedOver: number;
    onclose: () => void;
  }

  let { projectId, currency, accounts, passedOver, onclose }: Props = $props();

  let form = $state(blankPayment());
  const task = new Task();
  const summary = $derived(
    `${formatMoney(sumMoney(accounts.map(({ owed }) => owed)), currency)} to ${people(accounts.length)}`,
  );

  const codes = $derived(
    formatList(
      accounts.map(({ code }) => code),
      12,
    ),
  );

  async function pay(): Promise<void> {
    const recorded = `Recorded ${summary}.`;
    await call('payments.payInFull', { projectId, ...form, places: accounts.map(placeOf) });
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
  <p><strong>{codes}</strong></p>
  <p>
    Each is paid all that they are owed, and those who were expected are marked as having taken part.
    {#if passedOver > 0}This leaves out {people(passedOver)} with nothing owed, or who withdrew and whose amount
      is not yet decided.{/if}
  </p>
  <TaxNotice {accounts} />
  <PaymentFields bind:form {task} />
</Dialog>
