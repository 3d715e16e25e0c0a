<script lang="ts">
  import type { Preferences } from '../../src-core/api/preferences.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Card from '../components/Card.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import SelectField from '../components/SelectField.svelte';

  const preferences = new Query(() => call('preferences.get', {}));

  const update = (changes: Partial<Preferences>): Promise<boolean> =>
    attempt(() => call('preferences.update', changes));
</script>

<Card title="Appearance and files" description="These hold for all projects.">
  <Await query={preferences}>
    {#snippet children({ theme, paper, csvDialect, printNames })}
      <div class="field-grid">
        <SelectField
          label="Theme"
          value={theme}
          options={[
            ['system', 'Same as the computer'],
            ['light', 'Light'],
            ['dark', 'Dark'],
          ]}
          onchange={(theme) => update({ theme })}
        />
        <SelectField
          label="Paper size"
          value={paper}
          options={[
            ['A4', 'A4'],
            ['Letter', 'US Letter'],
          ]}
          onchange={(paper) => update({ paper })}
        />
        <SelectField
          label="CSV style"
          hint="Choose semicolons if Excel puts everything in one column."
          value={csvDialect}
          options={[
            ['comma', 'Commas, 12.50'],
            ['semicolon', 'Semicolons, 12,50'],
          ]}
          onchange={(csvDialect) => update({ csvDialect })}
        />
      </div>
      <Checkbox
        label="Print names on receipts and result notices"
        hint="The finance log and reports go by code either way."
        checked={printNames}
        onchange={(printNames) => update({ printNames })}
      />
    {/snippet}
  </Await>
</Card>
