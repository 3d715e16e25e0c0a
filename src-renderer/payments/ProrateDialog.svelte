<script lang="ts">
  import { untrack } from 'svelte';
  import { formatMoney, money, type Money } from '../../src-core/money.ts';
  import type { Account } from '../../src-core/payments/accounts.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import TextField from '../components/TextField.svelte';
  import { placeOf } from './actions.ts';

  interface Props {
    projectId: number;
    currency: string;
    account: Account;
    isWithdrawal: boolean;
    onclose: () => void;
  }

  let { projectId, currency, account, isWithdrawal, onclose }: Props = $props();

  const owed = untrack(() => account.owedItems.award ?? money(0));
  let kept: Money | null = $state(null);
  const withdrew = untrack(() => isWithdrawal || account.attendance === 'withdrew');
  let reason = $state('');
  const task = new Task();
  const impliedReason = withdrew ? 'Withdrew' : '';

  async function save(): Promise<void> {
    await call('payments.prorate', {
      projectId,
      place: placeOf(account),
      kept: kept ?? owed,
      withdrew,
      reason: reason.trim() || impliedReason,
    });
    onclose();
  }
</script>

<Dialog
  title={withdrew ? `${account.code} withdrew` : `Reduce the award to ${account.code}`}
  action="Save"
  disabledReason={kept === null && 'Enter what they keep, which may be zero.'}
  busy={task.busy}
  error={task.errorBesides('kept', 'reason')}
  onsubmit={() => task.run(save)}
  {onclose}
>
  <MoneyField
    label="They keep"
    hint="Of the {formatMoney(owed, currency)} still owed. The rest becomes free."
    error={task.errorAt('kept')}
    {currency}
    bind:value={kept}
  />
  <TextField
    label="Reason"
    placeholder={impliedReason}
    hint="It goes in the finance log, so leave out names and health details."
    error={task.errorAt('reason')}
    bind:value={reason}
  />
</Dialog>
