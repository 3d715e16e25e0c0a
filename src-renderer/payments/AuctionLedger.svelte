<script lang="ts">
  import { untrack } from 'svelte';
  import type { Auction } from '../../src-core/auctions/auction.ts';
  import { totalFacts } from '../../src-core/payments/ledger.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import Stats from '../components/Stats.svelte';
  import Tabs from '../components/Tabs.svelte';
  import LedgerTable from './LedgerTable.svelte';
  import PaymentDocuments from './PaymentDocuments.svelte';
  import PayoutBatches from './PayoutBatches.svelte';
  import PayoutDesk from './PayoutDesk.svelte';
  import ReceiptsTable from './ReceiptsTable.svelte';

  let { project, number, auctions }: { project: ProjectOverview; number: number; auctions: Auction[] } =
    $props();

  const key = untrack(() => ({ projectId: project.id, auction: number }));
  const ledger = new Query(() => call('ledger.get', key));
  const currency = $derived(project.currency);
  const subtitle = $derived.by(() => {
    const waiting = ledger.value?.lines.filter(({ paid }) => paid === null).length;
    if (waiting === undefined) return undefined;
    return waiting === 0 ? 'Everyone is settled.' : `${people(waiting)} still to settle.`;
  });
  let tab: 'ledger' | 'desk' | 'receipts' | 'payouts' | 'documents' = $state('ledger');
</script>

<Page title="Payments" {subtitle}>
  {#snippet actions()}
    {#if auctions.length > 1}
      <select
        aria-label="Auction"
        value={number}
        onchange={(event) => route.go('payments', Number(event.currentTarget.value))}
      >
        {#each auctions as auction (auction.number)}<option value={auction.number}>
            {auction.title}
          </option>{/each}
      </select>
    {/if}
  {/snippet}
  <Await query={ledger}>
    {#snippet children({ totals, lines })}
      <div class="totals">
        <Stats items={totalFacts(totals, currency).map(([label, value]) => ({ label, value }))} />
      </div>
      {#if !project.institution && !project.investigator && lines.every(({ receipt }) => receipt === null)}
        <Notice>
          Receipts carry the institution, investigator, ethics number and fund code as they are on the day of
          issue.
          {#snippet actions()}<Button size="small" onclick={() => route.go('settings')}>
              Fill them in
            </Button>{/snippet}
        </Notice>
      {/if}
      <Tabs
        label="Payments"
        tabs={[
          ['ledger', 'Ledger'],
          ['desk', 'Payout desk'],
          ['receipts', 'Receipts'],
          ['payouts', 'Prolific and PayPal'],
          ['documents', 'Finance log and notices'],
        ]}
        bind:current={tab}
      >
        {#if tab === 'ledger'}
          <LedgerTable {key} {currency} {lines} />
        {:else if tab === 'desk'}
          <PayoutDesk {key} {currency} {lines} />
        {:else if tab === 'receipts'}
          <ReceiptsTable {key} {currency} {lines} onpay={() => (tab = 'desk')} />
        {:else if tab === 'payouts'}
          <PayoutBatches {key} {currency} />
        {:else}
          <PaymentDocuments {key} />
        {/if}
      </Tabs>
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

  select {
    max-width: 260px;
  }
</style>
