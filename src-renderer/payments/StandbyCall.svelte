<script lang="ts">
  import { formatMoney } from '../../src-core/money.ts';
  import type { StandbyEntry, StandbyList } from '../../src-core/payments/standby.ts';
  import { plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { funded } from './funding.ts';

  interface Props {
    projectId: number;
    currency: string;
    list: StandbyList;
    /** Leaves out names and amounts, where a participant may be looking on. */
    isDiscreet?: boolean;
    /** Leads to the message for someone who has just been called. */
    onwrite?: (auction: number) => void;
  }

  let {
    projectId,
    currency,
    list,
    isDiscreet = false,
    onwrite = (auction) => route.go('auctions', auction),
  }: Props = $props();

  /** The button then offers the next person, whom the second half of a double click must not call. */
  const DOUBLE_CLICK_MS = 600;

  const next = $derived(list.entries.find(({ state }) => state === 'next'));
  const hindrance = $derived.by(() => {
    const states = list.entries.map(({ state }) => state);
    if (states.includes('budget'))
      return `The ${formatMoney(list.left, currency)} that its budget has left is too little for anyone on the standby list${states.includes('maximum') ? ' whose group has room' : ''}.`;
    if (states.includes('maximum')) return 'Everyone left on the standby list is in a group that is full.';
    return states.includes('seats')
      ? null
      : 'Nobody is left on the standby list. A follow-up wave can take fresh bids.';
  });

  async function callNext({ code }: StandbyEntry): Promise<void> {
    const { auction } = list;
    const isCalled = await attempt(() =>
      funded(projectId, () => call('standby.call', { projectId, auction, code })),
    );
    if (isCalled)
      toast(
        `${code} now has a place.`,
        isDiscreet ? undefined : { label: 'Write to them', run: () => onwrite(auction) },
      );
    await new Promise((done) => setTimeout(done, DOUBLE_CLICK_MS));
  }
</script>

{#if next}
  {@const entry = next}
  <Notice tone="accent" title="{list.title} has room for a standby">
    Next is {entry.code}{isDiscreet
      ? ''
      : `${entry.name && ` (${entry.name})`}, at ${formatMoney(entry.amount, currency)}`}.
    {#if list.isNextForMinimum}They go first because their group is under its minimum.{/if}
    {#snippet actions()}
      <Button size="small" onclick={() => callNext(entry)}>Call {entry.code}</Button>
    {/snippet}
  </Notice>
{:else if list.unfilled > 0 && hindrance && !isDiscreet}
  <Notice>{list.title} has {plural(list.unfilled, 'place')} unfilled. {hindrance}</Notice>
{/if}
