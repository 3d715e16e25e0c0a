<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import { PAYMENT_STATES } from '../../src-core/payments/accounts.ts';
  import { fileTotal, paymentsIn, type Batch } from '../../src-core/payments/payouts/batches.ts';
  import { SERVICES } from '../../src-core/payments/payouts/services.ts';
  import { people, formatCount, formatDateTime, calendarDay } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import BatchDialog from './BatchDialog.svelte';
  import type { BooksProps } from './books-props.ts';
  import PayoutDialog from './PayoutDialog.svelte';

  let { projectId, currency, books }: BooksProps = $props();

  let creating = $state(false);
  let shownNumber: number | null = $state(null);
  let marking: Batch | null = $state.raw(null);
  const shown = $derived(books.batches.find(({ number }) => number === shownNumber));

  const unpaid = $derived(books.batches.find((batch) => paymentsIn(batch, 'sending').length > 0));

  function statusOf(batch: Batch): string {
    if (batch.withdrawnAt !== null) return 'Withdrawn';
    const counts = (['sending', 'paid', 'bounced'] as const).flatMap((state) => {
      const count = paymentsIn(batch, state).length;
      return count > 0 ? `${formatCount(count)} ${PAYMENT_STATES[state].toLowerCase()}` : [];
    });
    return counts.join(', ') || 'Settled';
  }

  const columns: Column<Batch>[] = $derived([
    { key: 'number', label: 'Batch', value: ({ number }) => number, cell: numberCell },
    {
      key: 'made',
      label: 'Made',
      value: ({ createdAt }) => createdAt,
      text: ({ createdAt }) => formatDateTime(createdAt),
    },
    { key: 'total', label: 'In the file', value: fileTotal, currency },
    { key: 'status', label: 'Status', value: statusOf },
    { key: 'actions', label: 'Actions', cell: actionsCell },
  ]);
</script>

{#snippet numberCell({ number, choices }: Batch)}
  <button class="link" onclick={() => (shownNumber = number)}>
    Batch {number}: {SERVICES[choices.service].label}
  </button>
{/snippet}

{#snippet actionsCell(batch: Batch)}
  {#if paymentsIn(batch, 'sending').length > 0}<Button
      size="small"
      variant={batch.number === unpaid?.number ? 'primary' : 'secondary'}
      onclick={() => (marking = batch)}
    >
      Mark as paid…
    </Button>{/if}
{/snippet}

{#if books.batches.length === 0}
  <EmptyState
    icon={Send}
    title="No payout files yet"
    text="Make a file for your bank, PayPal or Prolific, for the people marked as having taken part. It takes only what is still owed, so nobody is paid twice."
  >
    <Button variant="primary" onclick={() => (creating = true)}>Make a payout file…</Button>
  </EmptyState>
{:else}
  <DataTable label="Payout batches" {columns} rows={books.batches} brief>
    {#snippet toolbar()}
      <Button size="small" variant={unpaid ? 'secondary' : 'primary'} onclick={() => (creating = true)}>
        Make a payout file…
      </Button>
      <span class="muted small">Choose a batch to save it again, or to mark a line as bounced.</span>
    {/snippet}
  </DataTable>
{/if}

{#if creating}<PayoutDialog {projectId} {currency} onclose={() => (creating = false)} />{/if}
{#if shown}<BatchDialog {projectId} {currency} batch={shown} onclose={() => (shownNumber = null)} />{/if}
{#if marking}
  {@const batch = marking.number}
  <PromptDialog
    title="Mark batch {batch} as paid"
    label="Date paid"
    type="date"
    initial={calendarDay()}
    action="Mark as paid"
    onsubmit={(paidOn) => call('payouts.markPaid', { projectId, batch, paidOn })}
    onclose={() => (marking = null)}
  >
    <p>
      Do this once the money has gone out. It records {people(paymentsIn(marking, 'sending').length)} as paid.
    </p>
  </PromptDialog>
{/if}
