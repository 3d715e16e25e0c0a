<script lang="ts">
  import type { AwardSummary, Auction } from '../../src-core/auctions/auction.ts';
  import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
  import { missedSentence } from '../../src-core/auctions/quotas/missed.ts';
  import { certificateFacts } from '../../src-core/auctions/results/certificate-facts.ts';
  import { gapSentences } from '../../src-core/auctions/results/pay-by-group.ts';
  import { ruleFacts } from '../../src-core/auctions/results/rule-facts.ts';
  import {
    awardHeadline,
    BOUND_NOTE,
    efficiencySentence,
    restOfAward,
  } from '../../src-core/auctions/results/sentences.ts';
  import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
  import { formatMoney, money } from '../../src-core/money.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import Card from '../components/Card.svelte';
  import Facts from '../components/Facts.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';

  interface Props {
    auction: Auction;
    award: AwardSummary;
    currency: string;
    /** How many standbys have been given a place since. */
    called: number;
  }

  let { auction, award, currency, called }: Props = $props();

  const payments = $derived(award.winners.map(({ payment }) => payment).sort((a, b) => a - b));
  const [least, most] = $derived([payments[0], payments[payments.length - 1]]);
  const gap = $derived(
    gapSentences(award.payByGroup, (amount) => formatMoney(money(amount), currency), 'did').at(0),
  );
</script>

<Card>
  <div class="stack tight">
    <p class="lead">
      {awardHeadline(payments.length, award.totalPayment, auction.budget ?? money(0), currency)}
    </p>
    <p class="muted prose">
      {#if payments.length === 0}
        {award.eligible === 0
          ? 'Nobody had a bid within the cap and the budget.'
          : 'Nobody’s bid fitted the budget and the rules.'}
      {:else}
        {least === most
          ? `Each is awarded ${formatMoney(least, currency)}.`
          : `${called > 0 ? 'Their payments' : 'Payments'} run from ${formatMoney(least, currency)} to ${formatMoney(most, currency)}.`}
        {restOfAward(award, auction.budget ?? money(0), currency).join(' ')}
        {#if called > 0}{formatCount(called)} of them {called === 1 ? 'has' : 'have'} since been called.{/if}
      {/if}
    </p>
    {#if payments.length > 0}<p class="muted prose">{efficiencySentence(award, auction)}</p>{/if}
  </div>
  {#if award.branch === 'single'}
    <Notice tone="warning" title="Why only one person?">
      Proportional share first asks whether the budget could buy many times more information from everyone
      else than the single most informative person gives. Here it could not, so it takes that person alone and
      pays them the most allowed. This is the method working as its authors proved it, and it is common at lab
      budgets. The descending clock spreads the same budget over many people.
    </Notice>
  {/if}
  {#each award.missedQuotas as missed (missed.index)}<Notice tone="warning">
      {missedSentence(missed)}
    </Notice>{/each}
  {#if gap}<Notice>
      {gap} A later auction can pay one price; Hindsight shows what that would have cost.
    </Notice>{/if}
  {#each award.warnings as warning (warning)}<Notice tone="warning">{warning}</Notice>{/each}
  <Fold title="How this was worked out">
    <p class="prose">
      {MECHANISMS[auction.mechanism].summary} Each selected person is paid the highest bid with which they would
      still have won. {BOUND_NOTE}
    </p>
    <div class="card-grid" style:align-items="start">
      <Facts
        items={[
          ...ruleFacts(auction, currency),
          ['Closing fingerprint', shortFingerprint(award.closingFingerprint)],
        ]}
      />
      <Facts items={certificateFacts(award)} />
    </div>
  </Fold>
</Card>
