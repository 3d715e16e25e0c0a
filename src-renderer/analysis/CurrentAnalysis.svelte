<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Save from '@lucide/svelte/icons/save';
  import type { OutcomeOverview, OutcomeSettings } from '../../src-core/analysis/outcomes.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatDate } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import ProductsCard from '../participants/ProductsCard.svelte';
  import AnalysisResults from './AnalysisResults.svelte';
  import SettingsDialog from './SettingsDialog.svelte';

  interface Props {
    project: ProjectOverview;
    outcomes: OutcomeOverview[];
    outcome: OutcomeOverview;
    isRefused: boolean;
    onchoose: (outcome: number) => void;
    onenter: () => void;
  }

  let { project, outcomes, outcome, isRefused = $bindable(), onchoose, onenter }: Props = $props();

  const projectId = $derived(project.id);
  const number = $derived(outcome.number);
  let dialog: 'settings' | 'ridge' | 'sigma' | 'terms' | 'save' | null = $state(null);

  function refit(settings: Partial<OutcomeSettings>): void {
    void attempt(() => call('outcomes.setSettings', { projectId, outcome: number, settings }));
  }

  async function save(name: string): Promise<void> {
    await call('analyses.save', { projectId, outcome: number, name });
    dialog = null;
    toast(`Saved “${name.trim()}” under Saved analyses.`);
  }
</script>

<div class="row spread">
  <div class="row">
    <select aria-label="Outcome" bind:value={() => number, onchoose}>
      {#each outcomes as option (option.number)}<option value={option.number}>{option.name}</option>{/each}
    </select>
    <Button onclick={() => (dialog = 'settings')}>Fit settings…</Button>
    <Button
      disabledReason={!project.covariates.some(({ inModel }) => inModel) &&
        'The model has no covariates yet.'}
      onclick={() => (dialog = 'terms')}
    >
      Model terms…
    </Button>
  </div>
  <Button
    icon={Save}
    disabledReason={outcome.count === 0 && 'Enter some values first.'}
    onclick={() => (dialog = 'save')}
  >
    Save analysis…
  </Button>
</div>

{#if outcome.count === 0}
  <EmptyState
    icon={ChartScatter}
    title="No values yet"
    text="The results appear here as soon as “{outcome.name}” has values."
  >
    <Button variant="primary" onclick={onenter}>Enter values</Button>
  </EmptyState>
{:else}
  {#key number}
    <AnalysisResults
      {projectId}
      source={{ kind: 'current', number }}
      onmend={(field) => (dialog = field)}
      onrefit={refit}
      onrefusal={(isSo) => (isRefused = isSo)}
    />
  {/key}
{/if}

{#if dialog === 'settings' || dialog === 'ridge' || dialog === 'sigma'}
  <SettingsDialog
    {projectId}
    {outcome}
    mending={dialog === 'settings' ? null : dialog}
    onclose={() => (dialog = null)}
  />
{:else if dialog === 'terms'}
  <Dialog title="Model terms" size="medium" onclose={() => (dialog = null)}>
    <p class="muted">
      Covariates are put in and taken out of the model under Participants. Past auctions keep the model that
      they froze.
    </p>
    <ProductsCard {project} />
  </Dialog>
{:else if dialog === 'save'}
  <PromptDialog
    title="Save this analysis"
    label="Name"
    hint="It keeps today’s data and settings, and is marked if the data change later."
    initial="{outcome.name}, {formatDate(new Date().toISOString())}"
    action="Save"
    onsubmit={save}
    onclose={() => (dialog = null)}
  />
{/if}

<style>
  select {
    width: auto;
    max-width: 280px;
  }
</style>
