<script lang="ts">
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { currencyOptions } from '../components/currencies.ts';
  import Dialog from '../components/Dialog.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  let { onclose }: { onclose: () => void } = $props();

  let name = $state('');
  let currency = $state('USD');
  const task = new Task();

  async function create(): Promise<void> {
    route.openProject(await call('projects.create', { name, currency }));
    onclose();
  }
</script>

<Dialog
  title="New project"
  action="Create project"
  busy={task.busy}
  error={task.errorBesides('name')}
  onsubmit={() => task.run(create)}
  {onclose}
>
  <TextField
    label="Project name"
    hint="The study’s title, as it should appear on slips and receipts."
    error={task.errorAt('name')}
    bind:value={name}
  />
  <SelectField
    label="Currency"
    hint="It is fixed once there are bids."
    options={currencyOptions()}
    bind:value={currency}
  />
</Dialog>
