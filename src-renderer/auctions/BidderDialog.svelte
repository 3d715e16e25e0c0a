<script lang="ts">
  import { describeChange } from '../../src-core/auctions/amendments/amendment.ts';
  import { formatDateTime } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import { bidText, SOURCE_LABELS } from './bid-words.ts';

  let { project, auction, key, code, onclose }: AuctionProps & { code: string; onclose: () => void } =
    $props();

  const status = $derived(auction.status);
  const bidder = new Query(() => call('bids.find', { ...key, code }), { live: false });
  const history = new Query(() => call('bids.history', { ...key, code }));
  const explanation = new Query(
    async (signal) => (status === 'awarded' ? call('auctions.explain', { ...key, code }, { signal }) : null),
    { live: false },
  );
  const winningBid = new Query(
    async (signal) =>
      explanation.value?.isLoss
        ? call(
            'auctions.winningBid',
            { ...key, code },
            { signal, onProgress: (done) => (fraction = done.fraction) },
          )
        : null,
    { live: false },
  );
  let fraction = $state(0);
  const hasStandingBid = $derived((history.value?.at(0)?.amount ?? null) !== null);
  const amendments = new Query(async () =>
    (await call('amendments.list', key)).filter(({ id }) => id === code),
  );
  let isWithdrawing = $state(false);
</script>

<Dialog
  title={bidder.value?.name ? `${code} · ${bidder.value.name}` : `Participant ${code}`}
  size={status === 'awarded' ? 'medium' : 'narrow'}
  {onclose}
>
  <Await query={explanation}>
    {#snippet children(why)}
      {#if why}
        <Notice tone={why.selected ? 'accent' : 'neutral'}><strong>{why.headline}</strong></Notice>
        {#if winningBid.value}
          <p>{winningBid.value}</p>
        {:else if winningBid.failure}
          <Notice tone="danger">{winningBid.failure.message}</Notice>
        {:else if why.isLoss}
          <p class="row muted">
            Finding the bid that would have won… <progress
              aria-label="Running the auction again"
              value={fraction}
            ></progress>
          </p>
        {/if}
        {#each why.details as detail (detail)}<p>{detail}</p>{/each}
      {/if}
    {/snippet}
  </Await>
  <Await query={history}>
    {#snippet children(entries)}
      <div class="stack tight">
        <h3>Bid history</h3>
        {#each entries as entry, index (entry.revision)}
          <p class={['row spread', index > 0 && 'muted']}>
            <span>
              {bidText(entry, project.currency)}{index > 0 && entries[index - 1].amount !== null
                ? ' (replaced)'
                : ''}
            </span>
            <span class="muted">{SOURCE_LABELS[entry.source]}, {formatDateTime(entry.at)}</span>
          </p>
        {:else}
          <p class="muted">No bid.</p>
        {/each}
      </div>
    {/snippet}
  </Await>
  {#if amendments.value?.length}
    <div class="stack tight">
      <h3>Amendments</h3>
      {#each amendments.value as amendment (amendment.number)}
        <p>
          {code}: {describeChange(amendment)}.
          <span class="muted">{amendment.reason ?? 'Reason erased'}, {formatDateTime(amendment.at)}</span>
        </p>
      {/each}
    </div>
  {/if}
  {#snippet extras()}
    {#if status === 'open' && hasStandingBid}
      <Button variant="danger" onclick={() => (isWithdrawing = true)}>Withdraw bid…</Button>
    {/if}
  {/snippet}
</Dialog>

{#if isWithdrawing}
  <PromptDialog
    title="Withdraw the bid of {code}?"
    label="Reason"
    hint="It goes in the auction’s record, and in the message that tells them."
    action="Withdraw bid"
    danger
    onsubmit={(reason) => call('bids.withdraw', { ...key, code, reason })}
    onclose={() => (isWithdrawing = false)}
  >
    <p>They can bid again while bidding is open.</p>
  </PromptDialog>
{/if}
