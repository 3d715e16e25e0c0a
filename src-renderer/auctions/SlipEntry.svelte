<script lang="ts" module>
  import { SvelteMap } from 'svelte/reactivity';

  interface Slip {
    code: string;
    amount: string;
  }
  type Refusal = Slip & { reason: string; canReplace: boolean };

  /** For each auction, newest first. They outlast a visit to another screen, or to the kiosk. */
  const refusalsOf = new SvelteMap<string, Refusal[]>();
</script>

<script lang="ts">
  import { InputError } from '../../src-core/errors.ts';
  import { formatMoney, parseMoney } from '../../src-core/money.ts';
  import { plural } from '../../src-core/wording.ts';
  import { call, failureOf } from '../app/calls.ts';
  import { askBeforeQuitting } from '../app/unsaved.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import { bidText, SOURCE_LABELS } from './bid-words.ts';

  let { project, auction, key, variant }: AuctionProps & { variant: 'primary' | 'secondary' } = $props();

  let typed: Slip = $state({ code: '', amount: '' });
  let codeInput: HTMLInputElement | undefined = $state();
  let amountInput: HTMLInputElement | undefined = $state();
  let last: { text: string; isOverCap: boolean } | null = $state.raw(null);
  let queue = Promise.resolve();

  const name = $derived(`${key.projectId} ${auction.fingerprint}`);
  const refusals = $derived(refusalsOf.get(name) ?? []);
  const keep = (kept: Refusal[]): void => void refusalsOf.set(name, kept);
  askBeforeQuitting(() =>
    refusals.length > 0 ? `${plural(refusals.length, 'slip was', 'slips were')} not entered.` : '',
  );

  async function enter(slip: Slip, replace: boolean): Promise<void> {
    let canReplace = false;
    try {
      if (slip.code === '' || slip.amount === '') throw new InputError('A slip needs a code and an amount.');
      const amount = parseMoney(slip.amount, project.currency);
      const { code, bid } = await call('bids.find', { ...key, code: slip.code });
      // A mistyped code would otherwise overwrite somebody else's bid unnoticed.
      canReplace = !replace && bid !== null && bid.amount !== null;
      if (bid && canReplace) {
        throw new InputError(
          `${code} has already bid (${SOURCE_LABELS[bid.source]}: ${bidText(bid, project.currency)}).`,
        );
      }
      await call('bids.enterSlip', { ...key, code, amount });
      keep(refusals.filter((other) => other.canReplace || other.code !== slip.code));
      const isOverCap = amount > (auction.cap ?? auction.budget ?? 0);
      last = { text: `Entered ${formatMoney(amount, project.currency)} for ${code}.`, isOverCap };
    } catch (error) {
      last = null;
      keep([{ ...slip, reason: failureOf(error).message, canReplace }, ...refusals]);
    }
  }

  // People type a pile of slips without looking up. So the keys do the same whatever becomes of a slip, and
  // a refused one waits in a list: were it left in the boxes, its amount would go to the next person.
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const slip = { code: typed.code.trim(), amount: typed.amount.trim() };
    typed = { code: '', amount: '' };
    codeInput?.focus();
    queue = queue.then(() => enter(slip, false));
  }

  function moveToAmount(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (typed.code.trim() !== '') amountInput?.focus();
  }

  function resolve(refusal: Refusal, replace: boolean): void {
    keep(refusals.filter((other) => other !== refusal));
    codeInput?.focus();
    if (replace) queue = queue.then(() => enter(refusal, true));
  }
</script>

<Card title="Enter slips" description="Type the code, press Enter, type the amount, press Enter.">
  <form onsubmit={submit}>
    <TextField
      label="Code on the slip"
      bind:value={typed.code}
      bind:element={codeInput}
      onkeydown={moveToAmount}
    />
    <TextField
      label="Amount ({project.currency})"
      inputmode="decimal"
      bind:value={typed.amount}
      bind:element={amountInput}
    />
    <div class="beside-fields"><Button type="submit" {variant}>Enter bid</Button></div>
  </form>
  {#if last}
    <Notice tone={last.isOverCap ? 'warning' : 'accent'}>
      {last.text}
      {#if last.isOverCap}That is more than anyone can be paid, so it cannot win. Check the slip.{/if}
    </Notice>
  {/if}
  {#each refusals as refusal (refusal)}
    <Notice tone="danger" title="Not entered: “{refusal.amount}” for “{refusal.code}”">
      {refusal.reason}
      {#snippet actions()}
        {#if refusal.canReplace}<Button size="small" onclick={() => resolve(refusal, true)}>
            Replace bid
          </Button>{/if}
        <Button size="small" variant="quiet" onclick={() => resolve(refusal, false)}>Dismiss</Button>
      {/snippet}
    </Notice>
  {/each}
</Card>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 240px)) max-content;
    gap: var(--space-3);
  }
</style>
