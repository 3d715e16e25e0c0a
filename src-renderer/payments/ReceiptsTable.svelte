<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import ReceiptText from '@lucide/svelte/icons/receipt-text';
  import { validReceipts, type Receipt } from '../../src-core/payments/receipts.ts';
  import { formatDate, plural } from '../../src-core/wording.ts';
  import Badge from '../components/Badge.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu from '../components/Menu.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { issueAndShow, lackingReceipts, showReceipts } from './actions.ts';
  import type { BooksProps } from './books-props.ts';
  import VoidDialog from './VoidDialog.svelte';

  let { projectId, currency, books }: BooksProps = $props();

  const rows = $derived(books.receipts);
  const lacking = $derived(lackingReceipts(books));
  const valid = $derived([...validReceipts(rows).values()]);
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
  <button class="link" onclick={() => showReceipts(projectId, [number])}>{number}</button>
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
  <Button variant="primary" {size} onclick={() => issueAndShow(projectId, lacking)}>
    Issue {plural(lacking.length, 'receipt')}
  </Button>
{/snippet}

{#if rows.length === 0}
  <EmptyState
    icon={ReceiptText}
    title="No receipts yet"
    text="Each recorded payment can have a numbered receipt, one person a page, with lines to sign."
  >
    {#if lacking.length > 0}{@render issueButton('normal')}{/if}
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
        <Button size="small" icon={Printer} onclick={() => showReceipts(projectId, valid)}>
          All valid receipts…
        </Button>
      {/if}
    {/snippet}
  </DataTable>
{/if}

{#if voiding}<VoidDialog {projectId} {...voiding} onclose={() => (voiding = null)} />{/if}
