<script lang="ts">
  import type { NewProject } from '../../src-core/projects/types.ts';
  import { currencyOptions } from '../components/currencies.ts';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  let { details = $bindable(), nameError }: { details: NewProject; nameError?: string } = $props();
</script>

<TextField
  label="Project name"
  hint="Printed on slips and receipts."
  maxlength={200}
  error={nameError}
  bind:value={details.name}
  onfocus={(event) => event.currentTarget.select()}
/>
<TextField label="Institution" placeholder="Optional" maxlength={200} bind:value={details.institution} />
<SelectField
  label="Currency"
  hint="It is fixed once there are bids."
  options={currencyOptions()}
  bind:value={details.currency}
/>
