<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { formatMoney } from '../../src-core/money.ts';
  import { ATTENDANCE_LABELS, isDueInFull } from '../../src-core/payments/ledger.ts';
  import { formatDate } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';
  import { printReceipts } from './actions.ts';
  import type { LedgerProps } from './ledger-props.ts';
  import LineWarnings from './LineWarnings.svelte';
  import { blankPayment, PAYMENT_FIELDS } from './payment-form.svelte.ts';
  import PaymentFields from './PaymentFields.svelte';
  import SettlementDialog from './SettlementDialog.svelte';

  let { key, currency, lines }: LedgerProps = $props();

  let typed = $state('');
  let input: HTMLInputElement | undefined = $state();
  let hasSearched = $state(false);
  let editing = $state(false);
  let form = $state(blankPayment());
  const task = new Task();

  const line = $derived.by(() => {
    const wanted = typed.trim();
    const alike = lines.filter(({ code }) => code.toLowerCase() === wanted.toLowerCase());
    return alike.length === 1 ? alike[0] : alike.find(({ code }) => code === wanted);
  });

  async function pay(code: string): Promise<void> {
    await call('ledger.payInFull', { ...key, ...form, codes: [code] });
    form.reference = '';
    input?.focus();
    input?.select();
  }

  function startOver(): void {
    [hasSearched, task.failure, form.reference] = [false, null, ''];
  }
</script>

<Card title="Payout desk" description="One person at a time, so that nobody sees what the others are paid.">
  <div class="finder">
    <TextField
      label="Participant code"
      error={hasSearched && !line && typed.trim()
        ? `Nobody with the code “${typed.trim()}” was selected in this auction.`
        : undefined}
      bind:value={typed}
      bind:element={input}
      oninput={startOver}
      onchange={() => (hasSearched = true)}
    />
  </div>
  {#if line}
    {@const { code, paid, paidOn } = line}
    <div class="person stack tight" role="status">
      <p class="row">
        <strong>{code}</strong>
        {line.name}
        <Badge>{ATTENDANCE_LABELS[line.attendance]}</Badge>
      </p>
      <p class="amount">
        {#if paid === null}
          {formatMoney(line.awarded, currency)} {isDueInFull(line) ? 'to pay' : 'awarded'}
        {:else if paidOn}
          Paid {formatMoney(paid, currency)} on {formatDate(paidOn)}
        {:else}
          Nothing to pay
        {/if}
      </p>
    </div>
    <LineWarnings lines={[line]} />
    {#if isDueInFull(line)}<PaymentFields bind:form {task} />{/if}
    {#if task.errorBesides(...PAYMENT_FIELDS)}<Notice tone="danger">
        {task.errorBesides(...PAYMENT_FIELDS)}
      </Notice>{/if}
    <div class="row">
      {#if isDueInFull(line)}
        <Button variant="primary" onclick={() => task.run(() => pay(code))}>Record payment</Button>
      {/if}
      <Button onclick={() => (editing = true)}>
        {paid === null ? 'Other amount or no-show…' : 'Change…'}
      </Button>
      {#if paid}<Button variant="primary" icon={Printer} onclick={() => printReceipts(key, [code])}>
          Receipt…
        </Button>{/if}
    </div>
  {/if}
</Card>

{#if editing && line}<SettlementDialog {key} {currency} {line} onclose={() => (editing = false)} />{/if}

<style>
  .finder {
    max-width: 320px;
  }

  .person {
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
