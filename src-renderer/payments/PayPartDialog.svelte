<script lang="ts">
  import { formatMoney, money, type Money } from '../../src-core/money.ts';
  import type { Account } from '../../src-core/payments/accounts.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import { placeOf } from './actions.ts';
  import { blankPayment, PAYMENT_FIELDS } from './payment-form.svelte.ts';
  import PaymentFields from './PaymentFields.svelte';

  interface Props {
    projectId: number;
    currency: string;
    account: Account;
    onclose: () => void;
  }

  let { projectId, currency, account, onclose }: Props = $props();

  let amount: Money | null = $state(null);
  let form = $state(blankPayment());
  const task = new Task();

  async function pay(): Promise<void> {
    await call('payments.payPart', {
      projectId,
      ...form,
      place: placeOf(account),
      amount: amount ?? money(0),
    });
    onclose();
  }
</script>

<Dialog
  title="Pay {account.code} in part"
  size="medium"
  action="Record payment"
  busy={task.busy}
  error={task.errorBesides('amount', ...PAYMENT_FIELDS)}
  onsubmit={() => task.run(pay)}
  {onclose}
>
  <MoneyField
    label="Amount paid"
    hint="The rest of the {formatMoney(account.owed, currency)} stays owed."
    error={task.errorAt('amount')}
    {currency}
    bind:value={amount}
  />
  <PaymentFields bind:form {task} />
</Dialog>
