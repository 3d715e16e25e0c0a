<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { FlaggedLine } from '../../src-core/api/payments.ts';
  import { formatMoney } from '../../src-core/money.ts';
  import { ATTENDANCE_LABELS, METHOD_LABELS } from '../../src-core/payments/ledger.ts';
  import { formatDate } from '../../src-core/wording.ts';
  import Badge from '../components/Badge.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import BulkActions from './BulkActions.svelte';
  import type { LedgerProps } from './ledger-props.ts';
  import SettlementDialog from './SettlementDialog.svelte';

  let { key, currency, lines }: LedgerProps = $props();

  const selected = new SvelteSet<string>();
  let editedCode: string | null = $state(null);
  const edited = $derived(lines.find(({ code }) => code === editedCode));

  function payment({ paid, method, paidOn, batch }: FlaggedLine): string {
    if (method && paidOn) return `${METHOD_LABELS[method]}, ${formatDate(paidOn)}`;
    if (paid !== null) return '';
    return batch === null ? 'Outstanding' : `Outstanding, in batch ${batch}`;
  }

  const columns: Column<FlaggedLine>[] = $derived([
    {
      key: 'code',
      label: 'Code',
      value: ({ code }) => code,
      text: ({ code, taxFlags }) => code + (taxFlags.length > 0 ? ' Tax flag' : ''),
      cell: codeCell,
    },
    { key: 'name', label: 'Name', value: ({ name }) => name },
    { key: 'attendance', label: 'Attendance', value: ({ attendance }) => ATTENDANCE_LABELS[attendance] },
    { key: 'awarded', label: 'Awarded', value: ({ awarded }) => awarded, currency },
    {
      key: 'paid',
      label: 'Paid',
      value: ({ paid }) => paid,
      text: ({ paid }) => (paid === null ? '—' : formatMoney(paid, currency)),
      currency,
    },
    { key: 'payment', label: 'Payment', value: payment, cell: paymentCell },
    { key: 'receipt', label: 'Receipt', value: ({ receipt }) => receipt },
  ]);
</script>

{#snippet codeCell({ code, taxFlags }: FlaggedLine)}
  <button class="link" title="Record attendance and payment" onclick={() => (editedCode = code)}>
    {code}
  </button>
  {#if taxFlags.length > 0}<span title={taxFlags.join(' ')}><Badge tone="warning">Tax flag</Badge></span>{/if}
{/snippet}

{#snippet paymentCell(line: FlaggedLine)}
  {#if line.paid === null}<Badge tone="warning">{payment(line)}</Badge>{:else}{payment(line)}{/if}
{/snippet}

<DataTable
  label="Ledger"
  {columns}
  rows={lines}
  rowKey={({ code }) => code}
  {selected}
  maxHeight="max(240px, 100vh - 370px)"
>
  {#snippet toolbar()}<BulkActions {key} {currency} {lines} {selected} />{/snippet}
</DataTable>

{#if edited}<SettlementDialog {key} {currency} line={edited} onclose={() => (editedCode = null)} />{/if}
