<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { formatMoney } from '../../src-core/money.ts';
  import { PAYMENT_STATES, type Payment, type Account } from '../../src-core/payments/accounts.ts';
  import { METHOD_LABELS, ITEM_LABELS, KINDS, type Entry } from '../../src-core/payments/journal.ts';
  import { validReceipts } from '../../src-core/payments/receipts.ts';
  import { canUndo } from '../../src-core/payments/steps.ts';
  import { formatDate } from '../../src-core/wording.ts';
  import Button from '../components/Button.svelte';
  import Menu, { type MenuItem } from '../components/Menu.svelte';
  import { issueAndShow, issueAndPrint, itemsText } from './actions.ts';
  import type { BooksProps } from './books-props.ts';
  import BounceDialog from './BounceDialog.svelte';
  import UndoDialog from './UndoDialog.svelte';

  let { projectId, currency, books, account }: BooksProps & { account: Account } = $props();

  interface Line {
    entry: Entry;
    payment?: Payment;
    title: string;
    details: string;
  }

  const receipts = $derived(validReceipts(books.receipts));
  let undoing: Line | null = $state.raw(null);
  let bouncing: Payment | null = $state.raw(null);

  function paymentLine(payment: Payment, entry: Entry): Line {
    const { state, amount, method, day, reference, items } = payment;
    const details = [
      METHOD_LABELS[method],
      day && formatDate(day),
      reference,
      entry.reason,
      itemsText(items, currency),
    ];
    return {
      entry,
      payment,
      title: `${PAYMENT_STATES[state]}: ${formatMoney(amount, currency)}`,
      details: details.filter(Boolean).join(' · '),
    };
  }

  /** A payment shows once, as it stands now. */
  const lines = $derived(
    account.entries.flatMap((entry): Line[] => {
      const payment = account.payments.find((candidate) => candidate.entry === entry.number);
      if (payment) return [paymentLine(payment, entry)];
      if (entry.payment !== null || !entry.item) return [];
      const label = entry.kind === 'extra' ? ITEM_LABELS[entry.item] : KINDS[entry.kind].label;
      const sign = entry.to === 'free' ? '−' : '';
      return [
        { entry, title: `${label}: ${sign}${formatMoney(entry.amount, currency)}`, details: entry.reason },
      ];
    }),
  );

  function menuOf(line: Line): MenuItem[] {
    const { payment, entry } = line;
    const canBounce =
      payment &&
      !payment.isBaseReward &&
      (payment.state === 'sending' || (payment.state === 'paid' && payment.method !== 'cash'));
    return [
      payment?.state === 'paid' && {
        label: 'Show the receipt…',
        run: () => issueAndShow(projectId, [payment.number]),
      },
      canBounce && { label: 'It bounced…', run: () => (bouncing = payment) },
      canUndo(entry) && { label: 'Recorded by mistake…', danger: true, run: () => (undoing = line) },
    ].filter((item) => typeof item === 'object');
  }
</script>

<ul aria-label="Money of {account.code}">
  {#each lines as line (line.entry.number)}
    {@const { payment, title, details } = line}
    {@const receipt = payment && receipts.get(payment.number)}
    {@const items = menuOf(line)}
    <li class="row">
      <span class="text">
        {title}
        {#if details}<span class="muted small">
            {details}
            {#if receipt}· <span class="number">{receipt}</span>{/if}
          </span>{/if}
      </span>
      {#if payment?.state === 'paid'}
        <Button
          size="small"
          variant={account.owed === 0 && line === lines.at(-1) ? 'primary' : 'secondary'}
          icon={Printer}
          onclick={() => issueAndPrint(projectId, [payment.number])}
        >
          Print receipt
        </Button>
      {/if}
      {#if items.length > 0}<Menu label="Actions for “{title}”" {items} />{/if}
    </li>
  {/each}
</ul>

{#if undoing}<UndoDialog
    {projectId}
    {account}
    entry={undoing.entry.number}
    what={undoing.title}
    onclose={() => (undoing = null)}
  />{/if}
{#if bouncing}<BounceDialog {projectId} payment={bouncing} onclose={() => (bouncing = null)} />{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    flex-wrap: nowrap;
    min-height: 36px;
    padding-block: var(--space-1);
    border-top: 1px solid var(--border);
  }

  .text {
    display: grid;
    flex: 1;
    align-content: center;
    overflow-wrap: anywhere;
  }

  .number {
    white-space: nowrap;
  }
</style>
