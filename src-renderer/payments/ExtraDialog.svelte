<script lang="ts">
  import { money, type Money } from '../../src-core/money.ts';
  import { ITEM_LABELS, EXTRAS, type Extra } from '../../src-core/payments/journal.ts';
  import type { PlaceKey } from '../../src-core/payments/places.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import MoneyField from '../components/MoneyField.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';
  import { funded } from './funding.ts';

  interface Props {
    projectId: number;
    currency: string;
    places: PlaceKey[];
    onclose: () => void;
  }

  let { projectId, currency, places, onclose }: Props = $props();

  let item: Extra = $state('expenses');
  let amount: Money | null = $state(null);
  let reason = $state('');
  const task = new Task();

  async function add(): Promise<void> {
    await funded(projectId, () =>
      call('payments.addExtra', { projectId, places, item, amount: amount ?? money(0), reason }),
    );
    onclose();
  }
</script>

<Dialog
  title="Add to what {places.length === 1 ? `${places[0].code} is` : `${people(places.length)} are`} owed"
  action="Add"
  busy={task.busy}
  error={task.errorBesides('amount', 'reason')}
  onsubmit={() => task.run(add)}
  {onclose}
>
  <SelectField
    label="For"
    options={EXTRAS.map((extra) => [extra, ITEM_LABELS[extra]] as const)}
    bind:value={item}
  />
  <MoneyField
    label={places.length === 1 ? 'Amount' : 'Amount each'}
    hint="It comes out of what is free."
    error={task.errorAt('amount')}
    {currency}
    bind:value={amount}
  />
  <TextField label="Note" placeholder="Optional" error={task.errorAt('reason')} bind:value={reason} />
</Dialog>
