<script lang="ts">
  import { untrack } from 'svelte';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { call, failureOf } from '../app/calls.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import { guardBox } from '../app/unsaved.ts';
  import Card from '../components/Card.svelte';
  import { currencyOptions } from '../components/currencies.ts';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const TEXTS = [
    ['name', 'Project name'],
    ['institution', 'Institution'],
    ['investigator', 'Investigator'],
    ['ethicsNumber', 'Ethics approval number'],
    ['fundCode', 'Fund code'],
  ] as const;
  type Detail = (typeof TEXTS)[number][0] | 'currency';

  const details = $state(untrack(() => ({ ...project })));
  const errors: Partial<Record<Detail, string>> = $state({});

  for (const [detail, label] of TEXTS) guardBox(() => (errors[detail] ? `${label}: ${errors[detail]}` : ''));

  async function save(detail: Detail): Promise<void> {
    try {
      await call('projects.update', { projectId: project.id, [detail]: details[detail] });
      errors[detail] = undefined;
      toast('Saved.');
    } catch (error) {
      errors[detail] = failureOf(error).message;
      details.currency = project.currency;
    }
  }
</script>

<Card title="Study details" description="Printed on bid slips, receipts and reports.">
  <div class="card-grid">
    {#each TEXTS as [detail, label] (detail)}
      <TextField
        {label}
        error={errors[detail]}
        bind:value={details[detail]}
        oninput={() => (errors[detail] = undefined)}
        onchange={() => save(detail)}
      />
    {/each}
    <SelectField
      label="Currency"
      hint="It is fixed once there are bids or auctions."
      error={errors.currency}
      options={currencyOptions()}
      disabled={project.progress.auctions > 0}
      bind:value={details.currency}
      onchange={() => save('currency')}
    />
  </div>
</Card>
