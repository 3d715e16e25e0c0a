<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { formatMoney } from '../../src-core/money.ts';
  import type { Account } from '../../src-core/payments/accounts.ts';
  import { ATTENDANCE_LABELS, placeId } from '../../src-core/payments/places.ts';
  import type { FlaggedAccount } from '../../src-core/payments/tax.ts';
  import Badge from '../components/Badge.svelte';
  import Dialog from '../components/Dialog.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import AccountPanel from './AccountPanel.svelte';
  import type { BooksProps } from './books-props.ts';
  import BulkActions from './BulkActions.svelte';

  let { projectId, currency, books, selected }: BooksProps & { selected: SvelteSet<string> } = $props();

  let shownId: string | null = $state(null);
  const shown = $derived(books.accounts.find((account) => placeId(account) === shownId));

  function amountColumn(
    key: 'awarded' | 'extras' | 'owed' | 'sending' | 'paid',
    label: string,
  ): Column<FlaggedAccount> {
    const text = (account: Account): string =>
      account[key] === 0 ? '—' : formatMoney(account[key], currency);
    return { key, label, value: (account) => account[key], text, currency };
  }

  const columns: Column<FlaggedAccount>[] = $derived([
    {
      key: 'code',
      label: 'Code',
      value: ({ code }) => code,
      text: ({ code, taxFlags }) => code + (taxFlags.length > 0 ? ' Tax flag' : ''),
      cell: codeCell,
    },
    { key: 'name', label: 'Name', value: ({ name }) => name },
    ...(books.accounts.some(({ auction }) => auction !== books.accounts[0].auction)
      ? [{ key: 'auction', label: 'Auction', value: ({ auction }: Account) => auction, numeric: true }]
      : []),
    { key: 'attendance', label: 'Attendance', value: ({ attendance }) => ATTENDANCE_LABELS[attendance] },
    amountColumn('awarded', 'Awarded'),
    ...(books.accounts.some(({ extras }) => extras > 0) ? [amountColumn('extras', 'Added')] : []),
    amountColumn('owed', 'Owed'),
    ...(books.balances.sending > 0 ? [amountColumn('sending', 'On its way')] : []),
    amountColumn('paid', 'Paid'),
  ]);
</script>

{#snippet codeCell(account: FlaggedAccount)}
  <button class="link" title="Record attendance and payments" onclick={() => (shownId = placeId(account))}>
    {account.code}
  </button>
  {#if account.taxFlags.length > 0}<span title={account.taxFlags.join(' ')}>
      <Badge tone="warning">Tax flag</Badge>
    </span>{/if}
{/snippet}

<DataTable
  label="People to pay"
  {columns}
  rows={books.accounts}
  rowKey={placeId}
  rowName={({ code }) => code}
  {selected}
  maxHeight="max(240px, 100vh - 370px)"
>
  {#snippet toolbar()}<BulkActions {projectId} {currency} {books} {selected} />{/snippet}
</DataTable>

{#if shown}
  <Dialog
    title={[shown.code, shown.name].filter(Boolean).join(' · ')}
    size="medium"
    onclose={() => (shownId = null)}
  >
    <AccountPanel {projectId} {currency} {books} account={shown} />
  </Dialog>
{/if}
