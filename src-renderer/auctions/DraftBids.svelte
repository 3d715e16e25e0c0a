<!-- The bids that a draft holds, and the ways to add to them. Amounts stay out of sight while rules are chosen. -->
<script lang="ts">
  import type { DraftBidder } from '../../src-core/api/bids.ts';
  import { parseMoney, toDecimal } from '../../src-core/money.ts';
  import { plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import Menu, { type MenuItem } from '../components/Menu.svelte';
  import CellInput from '../components/table/CellInput.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import type { AuctionProps } from './auction-props.ts';

  let { project, auction, key }: AuctionProps = $props();

  const { currency } = $derived(project);
  const offers = new Query(() => call('draftBids.offers', key), { live: false });
  let dialog: 'import' | 'type' | null = $state(null);

  const items: MenuItem[] = $derived([
    { label: 'Import bids…', run: () => (dialog = 'import') },
    { label: auction.draftBids > 0 ? 'See or type bids…' : 'Type bids…', run: () => (dialog = 'type') },
    ...(offers.value ?? []).map(({ auction: from, title, bids }) => ({
      label: `Take the ${plural(bids, 'bid')} of ${title}`,
      run: () => attempt(() => call('draftBids.carryOver', { ...key, from })),
    })),
    ...(auction.draftBids > 0 ? [{ label: 'Remove all bids…', danger: true, run: clear }] : []),
  ]);

  const columns: Column<DraftBidder>[] = $derived([
    { key: 'code', label: 'Code', value: ({ code }) => code },
    ...(project.hasNames ? [{ key: 'name', label: 'Name', value: ({ name }: DraftBidder) => name }] : []),
    { key: 'amount', label: `Bid (${currency})`, value: ({ amount }) => amount, currency, cell: amountCell },
  ]);

  function save(code: string, text: string): Promise<unknown> {
    return call('draftBids.set', { ...key, code, amount: text.trim() ? parseMoney(text, currency) : null });
  }

  async function clear(): Promise<void> {
    const title = `Remove the ${plural(auction.draftBids, 'bid')}?`;
    const message = 'The people stay in the pool, and can bid once the auction is open.';
    if (await confirm({ title, message, action: 'Remove bids', danger: true }))
      await attempt(() => call('draftBids.clear', key));
  }
</script>

{#snippet amountCell({ code, amount }: DraftBidder)}
  <CellInput
    label="Bid of {code}"
    value={amount === null ? '' : toDecimal(amount, currency)}
    onsave={(text) => save(code, text)}
  />
{/snippet}

<Menu label={auction.draftBids > 0 ? 'Change the bids' : 'I have bids already'} showLabel {items} />

{#if dialog === 'import'}
  <ImportDialog {project} target={{ kind: 'bids', auction: key.auction }} onclose={() => (dialog = null)} />
{:else if dialog === 'type'}
  <Dialog title="The bids of {auction.title}" size="medium" closeLabel="Done" onclose={() => (dialog = null)}>
    <p class="muted" role="status">{plural(auction.draftBids, 'bid')}. Each is saved as you type it.</p>
    <DataTable
      label="Bids"
      {columns}
      rows={(query) => call('draftBids.page', { ...key, query })}
      rowKey={({ code }) => code}
      maxHeight="48vh"
    />
  </Dialog>
{/if}
