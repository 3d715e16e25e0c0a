<script lang="ts">
  import { untrack } from 'svelte';
  import type { FlaggedLine } from '../../src-core/api/payments.ts';
  import type { AuctionKey } from '../../src-core/auctions/auction.ts';
  import { formatMoney, money, type Money } from '../../src-core/money.ts';
  import { ATTENDANCE_LABELS, isOwedNothing, type Attendance } from '../../src-core/payments/ledger.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import Notice from '../components/Notice.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';
  import LineWarnings from './LineWarnings.svelte';
  import { blankPayment, PAYMENT_FIELDS, type PaymentForm } from './payment-form.svelte.ts';
  import PaymentFields from './PaymentFields.svelte';
  import VoidDialog from './VoidDialog.svelte';

  interface Props {
    key: AuctionKey;
    currency: string;
    line: FlaggedLine;
    onclose: () => void;
  }

  let { key, currency, line, onclose }: Props = $props();

  const stored = untrack(() => line);
  let attendance: Attendance = $state(stored.attendance);
  let paid: Money | null = $state(stored.paid);
  let reason = $state(
    isOwedNothing(stored.attendance) && stored.reason === ATTENDANCE_LABELS[stored.attendance]
      ? ''
      : stored.reason,
  );
  let form: PaymentForm = $state(
    stored.method && stored.paidOn
      ? { method: stored.method, paidOn: stored.paidOn, reference: stored.reference }
      : blankPayment(),
  );
  let voiding = $state(false);
  const task = new Task();

  /** Offers the usual amount for the attendance, unless money has already changed hands. */
  function suggestAmount(chosen: Attendance): void {
    if (stored.paid) return;
    paid = isOwedNothing(chosen) ? money(0) : null;
  }

  function noteAttendance(): void {
    if (paid && attendance === 'expected') attendance = 'took-part';
  }

  function fillInAward(): void {
    paid = line.awarded;
    noteAttendance();
  }

  async function save(): Promise<void> {
    const settlement = { ...form, paidOn: form.paidOn || null, attendance, paid, reason };
    await call('ledger.settle', { ...key, code: line.code, settlement });
    onclose();
  }
</script>

<Dialog
  title="{line.code}: awarded {formatMoney(line.awarded, currency)}"
  size="medium"
  action="Save"
  disabledReason={line.receipt !== null && 'Void the receipt before changing this payment.'}
  busy={task.busy}
  error={task.errorBesides('attendance', 'paid', 'reason', ...PAYMENT_FIELDS)}
  onsubmit={() => task.run(save)}
  {onclose}
>
  {#if line.name}<p class="muted">{line.name}</p>{/if}
  {#if line.receipt !== null}
    <Notice>
      Receipt {line.receipt} was issued for this payment. To change the payment, void the receipt first.
      {#snippet actions()}<Button size="small" onclick={() => (voiding = true)}>
          Void receipt…
        </Button>{/snippet}
    </Notice>
  {/if}
  <LineWarnings lines={[line]} />
  <fieldset class="stack" disabled={line.receipt !== null}>
    <div class="field-grid">
      <SelectField
        label="Attendance"
        options={Object.entries(ATTENDANCE_LABELS) as [Attendance, string][]}
        hint={attendance === 'no-show'
          ? 'Their place does not pass to another bidder. The money becomes unspent.'
          : undefined}
        error={task.errorAt('attendance')}
        bind:value={attendance}
        onchange={suggestAmount}
      />
      <MoneyField
        label="Amount paid"
        hint="Leave empty until it is paid."
        error={task.errorAt('paid')}
        {currency}
        bind:value={paid}
        onchange={noteAttendance}
      />
      <div class="beside-fields"><Button onclick={fillInAward}>Full award</Button></div>
    </div>
    {#if paid !== null && paid < line.awarded}
      <TextField
        label="Reason for the difference"
        placeholder={paid === 0 && isOwedNothing(attendance) ? ATTENDANCE_LABELS[attendance] : undefined}
        hint="It goes in the finance log, so leave out names and health details."
        error={task.errorAt('reason')}
        bind:value={reason}
      />
    {/if}
    {#if paid}<PaymentFields bind:form {task} />{/if}
  </fieldset>
</Dialog>

{#if voiding && line.receipt !== null}
  <VoidDialog
    projectId={key.projectId}
    number={line.receipt}
    reissue={false}
    onclose={() => (voiding = false)}
  />
{/if}
