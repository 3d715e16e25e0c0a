<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { formatMoney, sumMoney } from '../../src-core/money.ts';
  import { PAYMENT_STATES, type Payment } from '../../src-core/payments/accounts.ts';
  import {
    fileTotal,
    paymentsIn,
    wasUploaded,
    type Batch,
    type BatchLine,
  } from '../../src-core/payments/payouts/batches.ts';
  import { doubtsAbout } from '../../src-core/payments/payouts/doubts.ts';
  import { SERVICES } from '../../src-core/payments/payouts/services.ts';
  import { formatList } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Menu from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import BounceDialog from './BounceDialog.svelte';
  import { deliver } from './deliver.ts';

  let {
    projectId,
    currency,
    batch,
    onclose,
  }: { projectId: number; currency: string; batch: Batch; onclose: () => void } = $props();

  let bouncing: Payment | null = $state.raw(null);
  let isWithdrawing = $state(false);
  let undoing: 'paid' | 'base-rewards' | null = $state(null);
  let baseRewardsToo = $state(false);
  const task = new Task();
  const baseRewards = $derived(sumMoney(batch.baseRewards.map(({ amount }) => amount)));

  const recordedApart = $derived(batch.lines.filter(({ payment }) => !payment).map(({ code }) => code));
  const mistakes = $derived([
    ...(paymentsIn(batch, 'paid').length > 0
      ? [{ label: 'Marking it as paid…', run: () => (undoing = 'paid') }]
      : []),
    ...(baseRewards > 0 ? [{ label: 'The base rewards…', run: () => (undoing = 'base-rewards') }] : []),
  ]);

  const columns: Column<BatchLine>[] = $derived([
    { key: 'code', label: 'Code', value: ({ code }) => code },
    ...(batch.choices.service === 'prolific'
      ? []
      : [{ key: 'recipient', label: 'To', value: ({ recipient }: BatchLine) => recipient }]),
    { key: 'amount', label: 'Amount', value: ({ amount }) => amount, currency },
    {
      key: 'state',
      label: 'Status',
      value: ({ payment }) => (payment ? PAYMENT_STATES[payment.state] : '—'),
    },
    { key: 'actions', label: 'Actions', cell: actionsCell },
  ]);

  async function again(how: 'copy' | 'save'): Promise<void> {
    const message =
      'It is the same list as before. Uploading it a second time pays everyone in it a second time.';
    const action = how === 'copy' ? 'Copy again' : 'Save again';
    if (await confirm({ title: `${action}?`, message, action })) await deliver(how, projectId, batch.number);
  }

  async function withdraw(): Promise<void> {
    await call('payouts.withdraw', { projectId, batch: batch.number, baseRewardsToo });
    isWithdrawing = false;
  }
</script>

{#snippet actionsCell({ payment }: BatchLine)}
  {#if payment?.state === 'sending' || payment?.state === 'paid'}
    <button
      type="button"
      class="link"
      aria-label="The payment to {payment.code} bounced"
      onclick={() => (bouncing = payment)}
    >
      It bounced…
    </button>
  {/if}
{/snippet}

<Dialog title="Batch {batch.number}: {SERVICES[batch.choices.service].label}" size="wide" {onclose}>
  {#each doubtsAbout(batch, currency) as doubt (doubt)}<Notice tone="warning">{doubt}</Notice>{/each}
  {#if baseRewards > 0}<p>
      Beside this list, Prolific pays {formatMoney(baseRewards, currency)} in base rewards, which are recorded as
      paid.
    </p>{/if}
  <DataTable
    label="Lines of batch {batch.number}"
    {columns}
    rows={batch.lines}
    maxHeight="45vh"
    empty="The base reward covers everyone."
  />
  {#snippet extras()}
    {#if mistakes.length > 0}<Menu label="Undo" showLabel items={mistakes} />{/if}
    {#if batch.withdrawnAt === null}
      {#if fileTotal(batch) > 0}
        {#if batch.choices.service === 'prolific'}<Button onclick={() => again('copy')}>
            Copy again…
          </Button>{/if}
        <Button icon={Download} onclick={() => again('save')}>Save again…</Button>
      {/if}
      {#if !wasUploaded(batch)}<Button onclick={() => (isWithdrawing = true)}>Withdraw…</Button>{/if}
    {/if}
  {/snippet}
</Dialog>

{#if bouncing}<BounceDialog {projectId} payment={bouncing} onclose={() => (bouncing = null)} />{/if}
{#if undoing}
  {@const what = undoing}
  <PromptDialog
    title={what === 'paid' ? `Batch ${batch.number} was not paid?` : 'Take the base rewards back?'}
    label="Reason"
    action="Undo"
    danger
    onsubmit={(reason) => call('payouts.undo', { projectId, batch: batch.number, what, reason })}
    onclose={() => (undoing = null)}
  >
    <p>
      Do this only if it was recorded by mistake. The money is then {what === 'paid' ? 'on its way' : 'owed'} again,
      and receipts for it become void.
    </p>
  </PromptDialog>
{/if}
{#if isWithdrawing}
  <Dialog
    title="Withdraw batch {batch.number}?"
    action="Withdraw batch"
    danger
    busy={task.busy}
    error={task.failure?.message}
    onsubmit={() => task.run(withdraw)}
    onclose={() => (isWithdrawing = false)}
  >
    <p>
      Do this only if its file was never uploaded, and delete that file. Its people are then owed their money
      again.
    </p>
    {#if batch.choices.service === 'prolific' && batch.choices.baseReward > 0}<Checkbox
        label="Take the base rewards back too"
        hint="If their amount was wrong, or Prolific will not pay them."
        bind:checked={baseRewardsToo}
      />{/if}
    {#if recordedApart.length > 0}<Notice tone="warning">
        The money of {formatList(recordedApart, 8)} is recorded apart from this batch, and stays so. If this file
        was meant to send it, undo their payment under People.
      </Notice>{/if}
  </Dialog>
{/if}
