<script lang="ts">
  import { InputError } from '../../src-core/errors.ts';
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';
  import type { SessionProps } from './session-props.ts';

  let { project, session, key }: SessionProps = $props();

  let code = $state('');
  let amount: Money | null = $state(null);
  let codeInput: HTMLInputElement | undefined = $state();
  let amountInput: HTMLInputElement | undefined = $state();
  let last: { text: string; isOverCap: boolean } | null = $state.raw(null);
  const task = new Task();

  async function enter(bid: Money): Promise<void> {
    if (code.trim() === '') throw new InputError('Type the code on the slip.', { field: 'code' });
    const bidder = await call('bids.find', { ...key, code });
    const shown = formatMoney(bid, project.currency);
    // A mistyped code would otherwise overwrite somebody else's bid unnoticed.
    if (bidder.bid && bidder.bid.amount !== null) {
      const message = `${bidder.code} has already bid. The earlier bid stays in their history, but only the new one counts.`;
      if (!(await confirm({ title: `Replace the bid with ${shown}?`, message, action: 'Replace bid' })))
        return;
    }
    await call('bids.enterSlip', { ...key, code: bidder.code, amount: bid });
    last = {
      text: `Entered ${shown} for ${bidder.code}.`,
      isOverCap: bid > (session.cap ?? session.budget ?? 0),
    };
    [code, amount] = ['', null];
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const bid = amount;
    if (bid === null) return amountInput?.focus();
    last = null;
    await task.run(() => enter(bid));
    codeInput?.focus();
    codeInput?.select();
  }
</script>

<Card title="Enter slips" description="Type the code, press Enter, type the amount, press Enter.">
  <form onsubmit={submit}>
    <TextField
      label="Code on the slip"
      error={task.errorAt('code')}
      bind:value={code}
      bind:element={codeInput}
    />
    <MoneyField label="Amount" currency={project.currency} bind:value={amount} bind:element={amountInput} />
    <div class="beside-fields"><Button type="submit">Enter bid</Button></div>
  </form>
  {#if task.errorBesides('code')}<Notice tone="danger">{task.errorBesides('code')}</Notice>{/if}
  {#if last}
    <Notice tone={last.isOverCap ? 'warning' : 'accent'}>
      {last.text}
      {#if last.isOverCap}That is more than anyone can be paid, so it cannot win. Check the slip.{/if}
    </Notice>
  {/if}
</Card>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 240px)) max-content;
    gap: var(--space-3);
  }
</style>
