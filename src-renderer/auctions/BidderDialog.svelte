<script lang="ts">
  import { formatDateTime } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import { bidText, SOURCE_LABELS } from './bid-words.ts';

  let { project, auction, key, code, onclose }: AuctionProps & { code: string; onclose: () => void } =
    $props();

  const status = $derived(auction.status);
  const history = new Query(() => call('bids.history', { ...key, code }));
  const explanation = new Query(
    async (signal) => (status === 'awarded' ? call('auctions.explain', { ...key, code }, { signal }) : null),
    { live: false },
  );
  const hasStandingBid = $derived((history.value?.at(0)?.amount ?? null) !== null);
  const task = new Task();
</script>

<Dialog
  title="Participant {code}"
  size={status === 'awarded' ? 'medium' : 'narrow'}
  error={task.failure?.message}
  {onclose}
>
  <Await query={explanation}>
    {#snippet children(why)}
      {#if why}
        <Notice tone={why.selected ? 'accent' : 'neutral'}><strong>{why.headline}</strong></Notice>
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
            <span>{bidText(entry, project.currency)}{index > 0 ? ' (replaced)' : ''}</span>
            <span class="muted">{SOURCE_LABELS[entry.source]}, {formatDateTime(entry.at)}</span>
          </p>
        {:else}
          <p class="muted">No bid.</p>
        {/each}
      </div>
    {/snippet}
  </Await>
  {#snippet extras()}
    {#if status === 'open' && hasStandingBid}
      <Button variant="danger" onclick={() => task.run(() => call('bids.withdraw', { ...key, code }))}>
        Withdraw bid
      </Button>
    {/if}
  {/snippet}
</Dialog>
