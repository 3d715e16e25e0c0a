<script lang="ts">
  import { untrack } from 'svelte';
  import { formatMoney, money, type Money } from '../../src-core/money.ts';
  import type { Balances } from '../../src-core/payments/balances.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import TextField from '../components/TextField.svelte';

  interface Props {
    projectId: number;
    currency: string;
    balances: Balances;
    /** A refused step that is waiting for the budget to rise. */
    need?: { shortfall: Money; message: string };
    onclose: (isChanged: boolean) => void;
  }

  let { projectId, currency, balances, need, onclose }: Props = $props();

  const least = untrack(() => balances.budget + (need?.shortfall ?? balances.overspent));
  let budget: Money | null = $state(least > 0 ? money(least) : null);
  let reason = $state('');
  const task = new Task();
  const isFirst = $derived(balances.budget === 0);

  async function save(): Promise<void> {
    await call('books.setBudget', { projectId, budget: budget ?? money(0), reason });
    onclose(true);
  }
</script>

<Dialog
  title={need ? 'Raise the budget?' : 'The study’s budget'}
  action={need ? 'Raise it and go on' : 'Save'}
  disabledReason={budget === null && 'Enter a budget.'}
  busy={task.busy}
  error={task.errorBesides('budget', 'reason')}
  onsubmit={() => task.run(save)}
  onclose={() => onclose(false)}
>
  <p>{need?.message ?? 'All auctions, expenses and extras together never come to more than this.'}</p>
  <MoneyField
    label="Study budget"
    hint={isFirst ? undefined : `It is ${formatMoney(balances.budget, currency)} now.`}
    error={task.errorAt('budget')}
    {currency}
    bind:value={budget}
  />
  {#if !isFirst}<TextField
      label="Reason"
      hint="It goes in the journal."
      error={task.errorAt('reason')}
      bind:value={reason}
    />{/if}
</Dialog>
