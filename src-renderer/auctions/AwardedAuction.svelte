<script lang="ts">
  import { balanceChart, bidPaymentChart } from '../../src-core/auctions/results/charts.ts';
  import { formatMoney, money } from '../../src-core/money.ts';
  import { formatDate } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import ChartCard from '../charts/ChartCard.svelte';
  import Await from '../components/Await.svelte';
  import Notice from '../components/Notice.svelte';
  import Tabs from '../components/Tabs.svelte';
  import MessagesDialog from '../messages/MessagesDialog.svelte';
  import StandbyCall from '../payments/StandbyCall.svelte';
  import StandbyTable from '../payments/StandbyTable.svelte';
  import HindsightPanel from '../planning/HindsightPanel.svelte';
  import PayByGroup from '../planning/PayByGroup.svelte';
  import AmendmentsFold from './amendments/AmendmentsFold.svelte';
  import SealNotice from './amendments/SealNotice.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import AuctionPage from './AuctionPage.svelte';
  import AwardActions from './AwardActions.svelte';
  import AwardAnswer from './AwardAnswer.svelte';
  import BiddersTable from './BiddersTable.svelte';
  import WinnersTable from './WinnersTable.svelte';

  let { project, auction, key }: AuctionProps = $props();

  const summary = new Query(() => call('auctions.award', key), { live: false });
  // In the background, so that every explanation is ready when it is asked for.
  new Query(
    async (signal) =>
      summary.value && call('auctions.prepareToExplain', key, { signal, onProgress: () => {} }),
    { live: false },
  );
  const lists = new Query(() => call('standby.lists', { projectId: key.projectId }));
  const bookings = new Query(() => call('bookings.get', key));
  const list = $derived(lists.value?.find((one) => one.auction === key.auction));
  const called = $derived(list?.entries.filter(({ state }) => state === 'called').length ?? 0);
  const currency = $derived(project.currency);
  let isWritingToCalled = $state(false);
  let tab: 'winners' | 'standby' | 'pay' | 'balance' | 'bids' | 'hindsight' = $state('winners');
</script>

<AuctionPage {auction}>
  {#snippet actions()}<AwardActions {project} {auction} {key} />{/snippet}
  {#if auction.voidedAt !== null}
    <Notice tone="warning" title="This award was voided on {formatDate(auction.voidedAt)}">
      Nobody holds a place from it or is owed anything. Reason: {auction.voidReason}
    </Notice>
  {/if}
  <SealNotice {key} />
  <Await query={summary}>
    {#snippet children(award)}
      <AwardAnswer {auction} {award} {currency} {called} />
      {#if list}<div class="call">
          <StandbyCall projectId={project.id} {currency} {list} onwrite={() => (isWritingToCalled = true)} />
        </div>{/if}
      {#if award.winners.length === 0}
        <AmendmentsFold {key} />
        <BiddersTable {project} {auction} {key} />
      {:else}
        <Tabs
          label="Result"
          tabs={[
            ['winners', 'Selected'],
            ...(list ? [['standby', 'Standby'] as const] : []),
            ['pay', 'Pay by group'],
            ['balance', 'Selected against pool'],
            ['bids', 'Everyone, and why'],
            ['hindsight', 'Hindsight'],
          ]}
          bind:current={tab}
        >
          {#if tab === 'standby' && list}
            <StandbyTable {currency} {list} />
          {:else if tab === 'pay'}
            <PayByGroup
              pay={award.payByGroup}
              show={(amount) => formatMoney(money(amount), currency)}
              tense="did"
            />
          {:else if tab === 'winners'}
            <Await query={bookings}>
              {#snippet children(loaded)}<WinnersTable
                  {project}
                  {auction}
                  {key}
                  bookings={loaded}
                />{/snippet}
            </Await>
            <ChartCard spec={bidPaymentChart(award.winners, currency)} height={280} />
          {:else if tab === 'balance'}
            <p class="muted prose">
              The selection is not meant to mirror the pool. People with extreme values, and those in rare
              groups, teach the most about each trend.
            </p>
            <div class="card-grid">
              {#each award.balance as balance (balance.covariate)}<ChartCard
                  spec={balanceChart(balance)}
                  height={220}
                />{/each}
            </div>
          {:else if tab === 'hindsight'}
            <HindsightPanel {key} />
          {:else}
            <AmendmentsFold {key} />
            <BiddersTable {project} {auction} {key} />
          {/if}
        </Tabs>
      {/if}
    {/snippet}
  </Await>
</AuctionPage>

{#if isWritingToCalled}<MessagesDialog
    {project}
    {auction}
    {key}
    kind="called"
    onclose={() => (isWritingToCalled = false)}
  />{/if}

<style>
  /* In view from wherever in the table someone has just declined. */
  .call {
    position: sticky;
    top: 0;
    z-index: 2;
  }

  .call:not(:has(:global(button))) {
    display: contents;
  }
</style>
