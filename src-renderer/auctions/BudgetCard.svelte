<script lang="ts">
  import { onMount } from 'svelte';
  import type { Readiness, AuctionSettings } from '../../src-core/auctions/auction.ts';
  import { formatMoney, money } from '../../src-core/money.ts';
  import type { Task } from '../app/task.svelte.ts';
  import Card from '../components/Card.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import Notice from '../components/Notice.svelte';
  import FollowUpField from './FollowUpField.svelte';

  interface Props {
    settings: AuctionSettings;
    currency: string;
    readiness: Readiness | undefined;
    task: Task;
    onchange: () => void;
  }

  let { settings = $bindable(), currency, readiness, task, onchange }: Props = $props();

  let budgetBox: HTMLInputElement | undefined = $state();

  // After the page has put the focus on its heading.
  onMount(() => queueMicrotask(() => settings.budget === null && budgetBox?.focus({ preventScroll: true })));
</script>

<Card title="Budget">
  <div class="field-grid">
    <MoneyField
      label="Budget"
      hint={readiness && readiness.free !== null
        ? `The study has ${formatMoney(readiness.free, currency)} free.`
        : 'Also the study’s budget, which you can raise later.'}
      error={task.errorAt('budget')}
      {currency}
      bind:value={settings.budget}
      bind:element={budgetBox}
      {onchange}
    />
    <MoneyField
      label="Cap"
      hint="The most that one person gets. Try twice the usual pay."
      placeholder="Recommended"
      error={task.errorAt('cap')}
      {currency}
      bind:value={settings.cap}
      {onchange}
    />
  </div>
  {#if settings.cap === null}
    <Notice>Without a cap, a few bidders would share the whole budget, however little they asked.</Notice>
  {/if}
  {#if readiness}
    <FollowUpField
      label="This is a follow-up wave"
      earlierWinners={readiness.earlierWinners}
      free={readiness.free ?? money(0)}
      {currency}
      bind:followUp={settings.followUp}
      bind:budget={settings.budget}
      {onchange}
    />
  {/if}
</Card>
