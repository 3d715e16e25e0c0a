<script lang="ts">
  import type { Task } from '../app/task.svelte.ts';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';
  import { METHOD_OPTIONS } from './actions.ts';
  import { lastUsed, type PaymentForm } from './payment-form.svelte.ts';

  let { form = $bindable(), task }: { form: PaymentForm; task: Task } = $props();
</script>

<div class="field-grid">
  <SelectField
    label="Method"
    options={METHOD_OPTIONS}
    bind:value={form.method}
    onchange={(method) => (lastUsed.method = method)}
  />
  <TextField label="Date paid" type="date" error={task.errorAt('paidOn')} bind:value={form.paidOn} />
  <TextField
    label="Reference"
    placeholder="Optional"
    hint="Such as a voucher number."
    error={task.errorAt('reference')}
    bind:value={form.reference}
  />
</div>
