<script lang="ts">
  import { untrack } from 'svelte';
  import { money, type Money } from '../../src-core/money.ts';
  import { formatIban } from '../../src-core/participants/iban.ts';
  import { SERVICES, takesCurrency, type PayoutService } from '../../src-core/payments/payouts/services.ts';
  import type { PlaceKey } from '../../src-core/payments/places.ts';
  import { calendarDay } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Choices from '../components/Choices.svelte';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';
  import { deliver } from './deliver.ts';
  import { funded } from './funding.ts';
  import PayoutSummary from './PayoutSummary.svelte';

  interface Props {
    projectId: number;
    currency: string;
    /** Everyone, if left out. */
    places?: PlaceKey[];
    onclose: () => void;
  }

  let { projectId, currency, places, onclose }: Props = $props();

  const services = untrack(() =>
    (Object.keys(SERVICES) as PayoutService[]).filter((name) => takesCurrency(name, currency)),
  );
  let service: PayoutService = $state(services[0]);
  let decimalMark: 'point' | 'comma' = $state('point');
  let baseReward: Money | null = $state(null);
  let csvDialect: 'comma' | 'semicolon' = $state('comma');
  let sender = $state({ senderName: '', senderIban: '', senderBic: '', payOn: calendarDay() });
  const task = new Task();

  const remembered = new Query(
    async () => {
      const [last, preferences] = await Promise.all([
        call('payouts.lastChoices', {}),
        call('preferences.get', {}),
      ]);
      csvDialect = preferences.csvDialect;
      service = last.find((choice) => services.includes(choice.service))?.service ?? service;
      for (const choice of last) {
        if (choice.service === 'paypal') decimalMark = choice.decimalMark;
        if (choice.service === 'sepa')
          sender = {
            senderName: choice.senderName,
            senderIban: formatIban(choice.senderIban),
            senderBic: choice.senderBic,
            payOn: calendarDay(),
          };
      }
      return last;
    },
    { live: false },
  );

  // Each service takes the fields that are its own, and drops the others.
  const request = $derived({
    projectId,
    places,
    choices: { service, decimalMark, csvDialect, baseReward: baseReward ?? money(0), ...sender },
  });
  const plan = new Query(() => call('payouts.plan', request), { live: false });
  const hasFile = $derived(plan.value?.total !== 0);

  async function create(): Promise<void> {
    const [project, how, isFile] = [projectId, service === 'prolific' ? 'copy' : 'save', hasFile] as const;
    const batch = await funded(project, () => call('payouts.create', request));
    onclose();
    if (isFile && !(await deliver(how, project, batch)))
      toast(`Batch ${batch} is recorded, but its file was not saved. You can save it under Payout files.`);
  }
</script>

<Dialog
  title="Make a payout file"
  size="medium"
  action={service !== 'prolific'
    ? 'Record batch and save…'
    : hasFile
      ? 'Record batch and copy'
      : 'Record batch'}
  disabledReason={plan.loading
    ? 'The total is still being worked out.'
    : !plan.value?.lines.length && 'There is nothing to send.'}
  busy={task.busy}
  error={task.errorBesides(...Object.keys(sender))}
  onsubmit={() => task.run(create)}
  {onclose}
>
  <Await query={remembered}>
    <Choices
      label="Service"
      options={services.map((value) => ({ value, ...SERVICES[value] }))}
      bind:value={service}
    />
    {#if service === 'paypal'}
      <SelectField
        label="Your PayPal account writes amounts as"
        options={[
          ['point', '100.45'],
          ['comma', '100,45'],
        ]}
        bind:value={decimalMark}
      />
    {:else if service === 'prolific'}
      <MoneyField
        label="Base reward"
        placeholder="None"
        hint="What Prolific pays each person by itself. The bonus is the rest. Your Prolific account must be in {currency}."
        {currency}
        bind:value={baseReward}
      />
    {:else if service === 'sepa'}
      <div class="field-grid">
        <TextField
          label="Paying account’s name"
          error={task.errorAt('senderName')}
          bind:value={sender.senderName}
        />
        <TextField
          label="Paying account’s IBAN"
          error={task.errorAt('senderIban')}
          bind:value={sender.senderIban}
        />
      </div>
      <div class="field-grid">
        <TextField
          label="Its BIC"
          placeholder="Optional"
          error={task.errorAt('senderBic')}
          bind:value={sender.senderBic}
        />
        <TextField label="Pay on" type="date" error={task.errorAt('payOn')} bind:value={sender.payOn} />
      </div>
    {/if}
    <Await query={plan}>
      {#snippet children(planned)}<PayoutSummary plan={planned} {currency} />{/snippet}
    </Await>
    <p class="muted small">
      Check the total on the bank’s or the service’s own review page before you confirm there.
    </p>
  </Await>
</Dialog>
