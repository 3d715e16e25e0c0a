<!-- The study’s books, across all of its auctions: who is owed what, and how they were paid. -->
<script lang="ts">
  import Banknote from '@lucide/svelte/icons/banknote';
  import FileText from '@lucide/svelte/icons/file-text';
  import { tick } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { balanceFacts, hasBudget } from '../../src-core/payments/balances.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import Stats from '../components/Stats.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { lackingReceipts } from './actions.ts';
  import BooksNotices from './BooksNotices.svelte';
  import BudgetDialog from './BudgetDialog.svelte';
  import FinanceLogDialog from './FinanceLogDialog.svelte';
  import JournalTable from './JournalTable.svelte';
  import PayoutBatches from './PayoutBatches.svelte';
  import PayoutDesk from './PayoutDesk.svelte';
  import PeopleTable from './PeopleTable.svelte';
  import ReceiptsTable from './ReceiptsTable.svelte';
  import StandbyCall from './StandbyCall.svelte';
  import StandbyTable from './StandbyTable.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const currency = $derived(project.currency);
  const stored = new Query(() => call('books.get', { projectId }));
  const standby = new Query(() => call('standby.lists', { projectId }));
  const lists = $derived(standby.value ?? []);
  const subtitle = $derived.by(() => {
    const { winners, unsettled } = project.progress;
    if (winners === 0) return undefined;
    return unsettled === 0 ? 'Everyone is settled.' : `${people(unsettled)} still to settle.`;
  });
  let tab: 'people' | 'standby' | 'desk' | 'receipts' | 'payouts' | 'journal' = $state('people');
  let dialog: 'budget' | 'log' | null = $state(null);
  const selected = new SvelteSet<string>();

  const next = $derived.by(() => {
    const books = stored.value;
    const lacksReceipts = tab === 'receipts' && books !== undefined && lackingReceipts(books).length > 0;
    // These have a main button of their own.
    if (!books?.accounts.length || tab === 'desk' || tab === 'payouts' || lacksReceipts) return null;
    if (tab === 'people' && selected.size > 0) return null;
    if (books.balances.owed > 0) return { label: 'Pay someone', run: openDesk };
    if (books.balances.sending > 0) return { label: 'See the payout files', run: () => (tab = 'payouts') };
    return { label: 'Go to analysis', run: () => route.go('analysis') };
  });

  let desk: PayoutDesk | undefined = $state();

  async function openDesk(): Promise<void> {
    tab = 'desk';
    await tick();
    desk?.readyForNext();
  }
</script>

<Page title="Payments" {subtitle}>
  {#snippet actions()}
    <Button onclick={() => (dialog = 'budget')}>Budget…</Button>
    {#if project.progress.winners > 0}<Button icon={FileText} onclick={() => (dialog = 'log')}>
        Finance log…
      </Button>{/if}
    {#if next}<Button variant="primary" onclick={next.run}>{next.label}</Button>{/if}
  {/snippet}
  <Await query={stored}>
    {#snippet children(books)}
      {#if hasBudget(books.balances)}
        <div class="totals">
          <Stats items={balanceFacts(books.balances, currency).map(([label, value]) => ({ label, value }))} />
        </div>
      {/if}
      <BooksNotices {project} {books} onbudget={() => (dialog = 'budget')} />
      {#each lists as list (list.auction)}<StandbyCall
          {projectId}
          {currency}
          {list}
          isDiscreet={tab === 'desk'}
        />{/each}
      {#if books.accounts.length === 0}
        <EmptyState
          icon={Banknote}
          title="Nobody to pay yet"
          text="Once an auction has selected people, this is where you record who came, pay them and print receipts."
        >
          <Button variant="primary" onclick={() => route.go('auctions')}>Go to auctions</Button>
        </EmptyState>
      {:else}
        <Tabs
          label="Payments"
          tabs={[
            ['people', 'People'],
            ...(lists.length > 0 ? [['standby', 'Standby'] as const] : []),
            ['desk', 'Payout desk'],
            ['receipts', 'Receipts'],
            ['payouts', 'Payout files'],
            ['journal', 'Journal'],
          ]}
          bind:current={tab}
        >
          {#if tab === 'people'}
            <PeopleTable {projectId} {currency} {books} {selected} />
          {:else if tab === 'standby'}
            {#each lists as list (list.auction)}
              {#if lists.length > 1}<h3>{list.title}</h3>{/if}
              <StandbyTable {currency} {list} />
            {/each}
          {:else if tab === 'desk'}
            <PayoutDesk {projectId} {currency} {books} bind:this={desk} />
          {:else if tab === 'receipts'}
            <ReceiptsTable {projectId} {currency} {books} />
          {:else if tab === 'payouts'}
            <PayoutBatches {projectId} {currency} {books} />
          {:else}
            <JournalTable {projectId} {currency} />
          {/if}
        </Tabs>
      {/if}
      {#if dialog === 'budget'}
        <BudgetDialog {projectId} {currency} balances={books.balances} onclose={() => (dialog = null)} />
      {:else if dialog === 'log'}
        <FinanceLogDialog {projectId} onclose={() => (dialog = null)} />
      {/if}
    {/snippet}
  </Await>
</Page>

<style>
  .totals {
    position: sticky;
    top: 0;
    z-index: 2;
    margin-block: calc(-1 * var(--space-2));
    padding-block: var(--space-2);
    background: var(--canvas);
  }
</style>
