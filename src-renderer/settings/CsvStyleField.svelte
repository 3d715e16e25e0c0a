<script lang="ts">
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import SelectField from '../components/SelectField.svelte';

  const preferences = new Query(() => call('preferences.get', {}));
</script>

<SelectField
  label="CSV style"
  hint="Choose semicolons if Excel puts everything in one column."
  value={preferences.value?.csvDialect ?? 'comma'}
  options={[
    ['comma', 'Commas, 12.50'],
    ['semicolon', 'Semicolons, 12,50'],
  ]}
  onchange={(csvDialect) => attempt(() => call('preferences.update', { csvDialect }))}
/>
