<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import ReceiptText from '@lucide/svelte/icons/receipt-text';
  import type { Receipt } from '../../src-core/api/payments.ts';
  import { formatDate, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import Badge from '../components/Badge.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu from '../components/Menu.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { printReceipts, showReceipts } from './actions.ts';
  import type { LedgerProps } from './ledger-props.ts';
  import VoidDialog from './VoidDialog.svelte';

  let { key, currency, lines, onpay }: LedgerProps & { onpay: () => void } = $props();

  const receipts = new Query(() => call('receipts.list', key));
  const lacking = $derived(
    lines.filter(({ paid, receipt }) => paid && receipt === null).map(({ code }) => code),
  );
  const valid = $derived(lines.flatMap(({ receipt }) => receipt ?? []).sort());
  let voiding: { number: string; reissue: boolean } | null = $state.raw(null);

  const columns: Column<Receipt>[] = $derived([
    { key: 'number', label: 'Number', value: ({ number }) => number, cell: numberCell },
    { key: 'code', label: 'Code', value: ({ code }) => code },
    { key: 'amount', label: 'Amount', value: ({ amount }) => amount, currency },
    {
      key: 'issued',
      label: 'Issued',
      value: ({ issuedAt }) => issuedAt,
      text: ({ issuedAt }) => formatDate(issuedAt),
    },
    {
      key: 'status',
      label: 'Status',
      value: ({ voidReason }) => (voidReason === null ? 'Valid' : `Void: ${voidReason}`),
      cell: statusCell,
    },
    { key: 'actions', label: 'Actions', cell: actionsCell },
  ]);
</script>

{#snippet numberCell({ number }: Receipt)}
  <button class="link" onclick={() => showReceipts(key.projectId, [number])}>{number}</button>
{/snippet}

{#snippet statusCell({ voidReason }: Receipt)}
  {#if voidReason === null}Valid{:else}<Badge tone="danger">Void</Badge> {voidReason}{/if}
{/snippet}

{#snippet actionsCell({ number, voidedAt }: Receipt)}
  {#if voidedAt === null}
    <Menu
      label="Actions for {number}"
      items={[
        { label: 'Void and reissue…', run: () => (voiding = { number, reissue: true }) },
        { label: 'Void…', danger: true, run: () => (voiding = { number, reissue: false }) },
      ]}
    />
  {/if}
{/snippet}

{#snippet issueButton(size: 'small' | 'normal')}
  <Button variant="primary" {size} onclick={() => printReceipts(key, lacking)}>
    Issue {plural(lacking.length, 'receipt')}
  </Button>
{/snippet}

<Await query={receipts}>
  {#snippet children(rows)}
    {#if rows.length === 0}
      <EmptyState
        icon={ReceiptText}
        title="No receipts yet"
        text="Each recorded payment can have a numbered receipt, one person a page, with lines to sign."
      >
        {#if lacking.length > 0}{@render issueButton('normal')}{:else}<Button
            variant="primary"
            onclick={onpay}
          >
            Record a payment
          </Button>{/if}
      </EmptyState>
    {:else}
      <DataTable
        label="Receipts"
        {columns}
        {rows}
        rowKey={({ number }) => number}
        maxHeight="max(240px, 100vh - 370px)"
      >
        {#snippet toolbar()}
          {#if lacking.length > 0}{@render issueButton('small')}{/if}
          {#if valid.length > 0}
            <Button size="small" icon={Printer} onclick={() => showReceipts(key.projectId, valid)}>
              All valid receipts…
            </Button>
          {/if}
        {/snippet}
      </DataTable>
    {/if}
  {/snippet}
</Await>

{#if voiding}<VoidDialog projectId={key.projectId} {...voiding} onclose={() => (voiding = null)} />{/if}
