<script lang="ts">
  import type { AuctionKey } from '../../src-core/auctions/auction.ts';
  import { formatMoney, money, type Money } from '../../src-core/money.ts';
  import type { PayoutService } from '../../src-core/payments/payout.ts';
  import { formatList, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Choices from '../components/Choices.svelte';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import Notice from '../components/Notice.svelte';

  interface Props {
    key: AuctionKey;
    currency: string;
    /** Everyone, if left out. */
    codes?: string[];
    onclose: () => void;
  }

  let { key, currency, codes, onclose }: Props = $props();

  let service: PayoutService = $state('paypal');
  let baseReward: Money | null = $state(null);
  let includeRepeats = $state(false);
  const request = $derived({ ...key, codes, service, includeRepeats, baseReward: baseReward ?? money(0) });
  const plan = new Query(() => call('payouts.plan', request), { live: false });
  const task = new Task();

  async function create(): Promise<void> {
    const batch = await call('payouts.create', request);
    const { projectId } = key;
    onclose();
    if (!(await saveFile('file.payout', { projectId, batch }))) {
      toast(
        `Batch ${batch} is recorded, but its file was not saved. You can save it under Prolific and PayPal.`,
      );
    }
  }
</script>

<Dialog
  title="Make a payout file"
  size="medium"
  action="Record batch and save…"
  disabledReason={!plan.value?.total && 'There is nothing to send.'}
  busy={task.busy}
  error={task.failure?.message}
  onsubmit={() => task.run(create)}
  {onclose}
>
  <Choices
    label="Service"
    options={[
      { value: 'paypal', label: 'PayPal Payouts', description: 'Pays each person’s e-mail address.' },
      {
        value: 'prolific',
        label: 'Prolific bulk bonus',
        description: 'Pays each code, which must be their Prolific ID.',
      },
    ]}
    bind:value={service}
  />
  {#if service === 'prolific'}
    <MoneyField
      label="Base reward"
      placeholder="None"
      hint="What Prolific already pays each person. The bonus is the rest. Your Prolific account must be in {currency}."
      {currency}
      bind:value={baseReward}
    />
  {/if}
  <Await query={plan}>
    {#snippet children({ items, total, repeats, sharedRecipients, skipped })}
      {@const receivers = items.filter(
        ({ amount }) => service === 'paypal' || amount > request.baseReward,
      ).length}
      <p class="lead">
        {total === 0
          ? 'There is nothing to send.'
          : `${formatMoney(total, currency)} to ${people(receivers)}.`}
      </p>
      {#if receivers < items.length}<p>
          The base reward already covers {people(items.length - receivers)}.
        </p>{/if}
      {#if repeats.length > 0}
        <Notice tone="warning" title="{people(repeats.length)} already exported: {formatList(repeats, 5)}">
          <Checkbox
            label="Export them again"
            hint="They are paid twice if the earlier file was uploaded too."
            bind:checked={includeRepeats}
          />
        </Notice>
      {/if}
      {#if sharedRecipients.length > 0}
        <Notice tone="warning">
          The address of {formatList(sharedRecipients, 5)} is also someone else’s in this file. Check that it is
          right.
        </Notice>
      {/if}
      {#if skipped.length > 0}
        <div>
          <h3>Left out</h3>
          <ul class="muted">
            {#each skipped as { reason, codes: who } (reason)}<li>{reason}: {formatList(who, 5)}</li>{/each}
          </ul>
        </div>
      {/if}
    {/snippet}
  </Await>
  <p class="muted small">Check the total on the service’s own review page before you confirm there.</p>
</Dialog>
