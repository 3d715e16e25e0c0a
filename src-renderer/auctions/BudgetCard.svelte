<script lang="ts">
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
</script>

<Card title="Budget">
  <div class="field-grid">
    <MoneyField
      label="Budget"
      hint={readiness && readiness.free !== null
        ? `The study has ${formatMoney(readiness.free, currency)} free.`
        : 'It also becomes the study’s budget, which you can raise later.'}
      error={task.errorAt('budget')}
      {currency}
      bind:value={settings.budget}
      {onchange}
    />
    <MoneyField
      label="Cap"
      hint="The most that one person is paid."
      placeholder="Recommended"
      error={task.errorAt('cap')}
      {currency}
      bind:value={settings.cap}
      {onchange}
    />
  </div>
  {#if settings.cap === null}
    <Notice>
      Without a cap, the budget is the only limit. If few people bid, all of it is shared among them, however
      little they asked. About twice the usual pay makes a good cap.
    </Notice>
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
