<script lang="ts">
  import type { KioskView } from '../../src-core/api/kiosk.ts';
  import { limitsSentence, whyBidHonestly } from '../../src-core/auctions/results/bidder-terms.ts';
  import { InputError } from '../../src-core/errors.ts';
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import { call } from '../app/calls.ts';
  import Button from '../components/Button.svelte';
  import Fold from '../components/Fold.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';
  import KioskStep from './KioskStep.svelte';
  import PracticeBid from './PracticeBid.svelte';

  let { view, onfinish }: { view: KioskView; onfinish: () => void } = $props();

  const THANKS_MS = 10_000;
  let step: 'sign-in' | 'bid' | 'confirm' | 'sealed' = $state('sign-in');
  let code = $state('');
  let passcode = $state('');
  let passcodeInput: HTMLInputElement | undefined = $state();
  let hasBid = $state(false);
  let amount: Money | null = $state(null);

  async function signIn(): Promise<void> {
    if (code.trim() === '') throw new InputError('Type the code from your slip.');
    if (passcode === '') return passcodeInput?.focus();
    try {
      ({ code, hasBid } = await call('kiosk.signIn', { code, passcode }));
      step = 'bid';
    } catch (error) {
      passcode = '';
      throw error;
    }
  }

  function review(): void {
    if (amount === null) throw new InputError('Type an amount. It may be zero.');
    step = 'confirm';
  }

  async function seal(bid: Money): Promise<void> {
    await call('kiosk.bid', { code, passcode, amount: bid });
    step = 'sealed';
  }

  $effect(() => {
    const timer = step === 'sealed' ? setTimeout(onfinish, THANKS_MS) : undefined;
    return () => clearTimeout(timer);
  });
</script>

{#if step === 'sign-in'}
  <KioskStep title="Place your sealed bid" action="Continue" onsubmit={signIn}>
    <p>Your code and passcode are on your slip.</p>
    <div class="field-grid">
      <TextField label="Your code" bind:value={code} />
      <TextField
        label="Passcode"
        type="password"
        inputmode="numeric"
        bind:value={passcode}
        bind:element={passcodeInput}
      />
    </div>
  </KioskStep>
{:else if step === 'bid'}
  <KioskStep title="What is the least you would take part for?" action="Review my bid" onsubmit={review}>
    <p>{whyBidHonestly(view)}</p>
    {#if hasBid}<Notice>You have already bid. A new bid replaces that one.</Notice>{/if}
    <MoneyField
      label="Your bid"
      hint={limitsSentence(view, view.currency)}
      currency={view.currency}
      bind:value={amount}
    />
    {#snippet secondary()}<Button size="large" onclick={onfinish}>Leave without bidding</Button>{/snippet}
  </KioskStep>
  <Fold title="Try a practice bid first"><PracticeBid currency={view.currency} /></Fold>
{:else if step === 'confirm' && amount !== null}
  {@const bid = amount}
  <KioskStep
    title="Your bid is {formatMoney(bid, view.currency)}"
    action="Confirm my bid"
    onsubmit={() => seal(bid)}
  >
    {#if view.cap !== null && bid > view.cap}
      <Notice tone="warning">
        This is above the most that the study pays, {formatMoney(view.cap, view.currency)}, so you would not
        be selected.
      </Notice>
    {:else}
      <p>If you are selected, you will be awarded this much or more.</p>
    {/if}
    {#snippet secondary()}<Button size="large" onclick={() => (step = 'bid')}>Change it</Button>{/snippet}
  </KioskStep>
{:else}
  <KioskStep title="Thank you. Your bid is sealed." action="Done" onsubmit={onfinish}>
    <p>
      The study team sees that you have bid, but not the amount until bidding closes. Keep your slip: with it,
      you can change your bid until then.
    </p>
  </KioskStep>
{/if}
