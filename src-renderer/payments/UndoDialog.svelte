<script lang="ts">
  import { untrack } from 'svelte';
  import type { Account } from '../../src-core/payments/accounts.ts';
  import { call } from '../app/calls.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import { markAttendance } from './actions.ts';
  import { funded } from './funding.ts';

  interface Props {
    projectId: number;
    account: Account;
    entry: number;
    /** What is being undone, such as "Paid $16.00". */
    what: string;
    onclose: () => void;
  }

  let { projectId, account, entry, what, onclose }: Props = $props();

  const { kind, payment } = untrack(() => account.entries.find(({ number }) => number === entry)) ?? {};
  // Paying someone marked them as having taken part, and the payment may have been meant for someone else.
  const mayBeExpected = untrack(
    () =>
      kind === 'pay' &&
      account.attendance === 'took-part' &&
      account.payments.every(({ number }) => number === payment),
  );
  let isExpected = $state(mayBeExpected);

  async function undo(reason: string): Promise<void> {
    await funded(projectId, () => call('payments.undo', { projectId, entry, reason }));
    if (isExpected) await markAttendance(projectId, [account], 'expected');
  }
</script>

<PromptDialog
  title="Undo “{what}”?"
  label="Reason"
  hint="It goes in the journal."
  action="Undo"
  danger
  onsubmit={undo}
  {onclose}
>
  <p>
    Do this only if it was recorded by mistake.
    {#if kind === 'pay' || kind === 'base-reward'}The money is then owed again, and any receipt for it becomes
      void.
    {:else if kind === 'sent'}The money is then on its way again, and any receipt for it becomes void.{/if}
  </p>
  {#if mayBeExpected}<Checkbox
      label="Mark them as expected again, so that no payout file pays them"
      bind:checked={isExpected}
    />{/if}
</PromptDialog>
