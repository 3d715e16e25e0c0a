<!-- One person’s money in one auction, at the desk or from the table. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import { isDue, awaitsProrating } from '../../src-core/payments/accounts.ts';
  import { ATTENDANCE_LABELS, type Attendance } from '../../src-core/payments/places.ts';
  import type { FlaggedAccount } from '../../src-core/payments/tax.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import AccountHistory from './AccountHistory.svelte';
  import { issueAndPrint, placeOf, markAttendance, itemsText } from './actions.ts';
  import type { BooksProps } from './books-props.ts';
  import ExtraDialog from './ExtraDialog.svelte';
  import { blankPayment, PAYMENT_FIELDS } from './payment-form.svelte.ts';
  import PaymentFields from './PaymentFields.svelte';
  import PayPartDialog from './PayPartDialog.svelte';
  import ProrateDialog from './ProrateDialog.svelte';
  import TaxNotice from './TaxNotice.svelte';

  let {
    projectId,
    currency,
    books,
    account,
    onpaid,
  }: BooksProps & { account: FlaggedAccount; onpaid?: () => void } = $props();

  let form = $state(blankPayment());
  let dialog: 'part' | 'extra' | 'prorate' | 'withdrawal' | null = $state(null);
  const task = new Task();
  const onclose = (): void => void (dialog = null);
  const show = (amount: Money): string => formatMoney(amount, currency);

  const headline = $derived.by(() => {
    const { owed, sending, paid } = account;
    if (owed > 0) return `${show(owed)} ${awaitsProrating(account) ? 'awarded' : 'to pay'}`;
    if (sending > 0) return `${show(sending)} on its way`;
    return paid > 0 ? `Paid ${show(paid)}` : 'Nothing to pay';
  });

  // Cash is signed for on the spot.
  const isCash = $derived(form.method === 'cash');

  async function pay(withReceipt: boolean): Promise<void> {
    const payments = await call('payments.payInFull', { projectId, ...form, places: [placeOf(account)] });
    form.reference = '';
    onpaid?.();
    // The payment stands whatever becomes of the printing, and its line offers to print again.
    if (withReceipt) void issueAndPrint(projectId, payments);
  }

  async function mark(attendance: Attendance): Promise<void> {
    if (attendance === 'withdrew' && account.owedItems.award) dialog = 'withdrawal';
    else await markAttendance(projectId, [account], attendance);
  }
</script>

<div class="summary row spread">
  <div role="status">
    <p class="amount">{headline}</p>
    <p class="muted">
      {[`Auction ${account.auction}`, itemsText(account.owedItems, currency)].filter(Boolean).join(' · ')}
    </p>
  </div>
  <div class="row">
    <Badge tone={account.attendance === 'took-part' ? 'accent' : 'neutral'}>
      {ATTENDANCE_LABELS[account.attendance]}
    </Badge>
    <Menu
      label="Mark as"
      showLabel
      items={Object.entries(ATTENDANCE_LABELS).flatMap(([attendance, label]) =>
        attendance === account.attendance ? [] : { label, run: () => mark(attendance as Attendance) },
      )}
    />
  </div>
</div>
<TaxNotice accounts={[account]} />
{#if isDue(account)}<PaymentFields bind:form {task} />{/if}
{#if task.errorBesides(...PAYMENT_FIELDS)}<Notice tone="danger">
    {task.errorBesides(...PAYMENT_FIELDS)}
  </Notice>{/if}
<div class="row">
  {#if isDue(account)}
    <Button
      variant={isCash ? 'primary' : 'secondary'}
      icon={Printer}
      onclick={() => task.run(() => pay(true))}
    >
      Record and print receipt
    </Button>
    <Button variant={isCash ? 'secondary' : 'primary'} onclick={() => task.run(() => pay(false))}>
      Record payment
    </Button>
  {:else if awaitsProrating(account)}
    <Button variant="primary" onclick={() => (dialog = 'prorate')}>Say what they keep…</Button>
  {/if}
  <Menu
    label="Other amounts"
    showLabel
    opensRight
    items={[
      ...(account.owed > 0 ? [{ label: 'Pay part now…', run: () => (dialog = 'part') }] : []),
      { label: 'Add expenses, a fee or a bonus…', run: () => (dialog = 'extra') },
      ...(account.owedItems.award ? [{ label: 'Reduce the award…', run: () => (dialog = 'prorate') }] : []),
    ]}
  />
</div>
{#if account.entries.length > 1}<AccountHistory {projectId} {currency} {books} {account} />{/if}

{#if dialog === 'part'}
  <PayPartDialog {projectId} {currency} {account} {onclose} />
{:else if dialog === 'extra'}
  <ExtraDialog {projectId} {currency} places={[placeOf(account)]} {onclose} />
{:else if dialog}
  <ProrateDialog {projectId} {currency} {account} isWithdrawal={dialog === 'withdrawal'} {onclose} />
{/if}

<style>
  .summary {
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--canvas);
    overflow-wrap: anywhere;
  }

  .amount {
    font-size: var(--text-display);
    font-weight: 600;
    line-height: 1.2;
    letter-spacing: -0.02em;
  }
</style>
