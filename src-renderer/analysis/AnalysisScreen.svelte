<!-- Outcomes go in here, and their posterior comes out. -->
<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import type { AnalysisSource } from '../../src-core/api/analyses.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import ArmColumnNotice from '../arms/ArmColumnNotice.svelte';
  import ArmsPanel from '../arms/ArmsPanel.svelte';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import CurrentAnalysis from './CurrentAnalysis.svelte';
  import OutcomeDialog from './OutcomeDialog.svelte';
  import OutcomeGrid from './OutcomeGrid.svelte';
  import SavedAnalyses from './SavedAnalyses.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = untrack(() => project.id);
  const list = new Query(() => call('outcomes.list', { projectId }));
  let tab: 'arms' | 'outcomes' | AnalysisSource['kind'] = $state(
    untrack(() => (project.progress.measured > 0 ? 'current' : 'outcomes')),
  );
  let chosen: number | null = $state(null);
  let isRefused = $state(false);
  let dialog: 'add' | 'import' | null = $state(null);

  const measured = $derived(project.progress.measured);
  const outcome = $derived(
    list.value?.find(({ number }) => number === chosen) ??
      list.value?.find(({ count }) => count > 0) ??
      list.value?.at(0),
  );

  function showCurrent(number: number): void {
    [tab, chosen] = ['current', number];
  }
</script>

<Page
  title="Analysis"
  subtitle={measured > 0 ? `${people(measured)} measured.` : 'Nobody has been measured yet.'}
>
  {#snippet actions()}
    {#if tab === 'outcomes' && outcome}
      <Button icon={Plus} onclick={() => (dialog = 'add')}>Add outcome</Button>
      <Button
        icon={Upload}
        variant={measured > 0 ? 'secondary' : 'primary'}
        onclick={() => (dialog = 'import')}
      >
        Import outcomes
      </Button>
      {#if measured > 0}<Button variant="primary" onclick={() => (tab = 'current')}>
          Go to results
        </Button>{/if}
    {:else if tab === 'current' && outcome?.count && !isRefused}
      <Button variant="primary" onclick={() => route.go('reports')}>Go to reports</Button>
    {/if}
  {/snippet}
  <Await query={list}>
    {#snippet children(outcomes)}
      <Tabs
        label="Analysis"
        tabs={[
          ['arms', 'Arms'],
          ['outcomes', 'Outcomes'],
          ['current', 'Results'],
          ['saved', 'Saved analyses'],
        ]}
        bind:current={tab}
      >
        {#if tab === 'arms' || tab === 'current'}<ArmColumnNotice {projectId} />{/if}
        {#if tab === 'arms'}
          <ArmsPanel {projectId} />
        {:else if tab === 'saved'}
          <SavedAnalyses {projectId} oncurrent={showCurrent} onempty={() => (tab = 'current')} />
        {:else if project.progress.participants === 0}
          <EmptyState
            icon={ChartScatter}
            title="Nobody to measure yet"
            text="Once participants have been measured, enter the outcomes here to see how they go with the covariates."
          >
            <Button variant="primary" onclick={() => route.go('participants')}>Add participants</Button>
          </EmptyState>
        {:else if !outcome}
          <EmptyState
            icon={ChartScatter}
            title="No outcomes yet"
            text="An outcome is what you measure for each participant: a number such as a reaction time, or a yes or no. Type or paste the values, or import them from a file."
          >
            <Button icon={Plus} variant="primary" onclick={() => (dialog = 'add')}>Add outcome</Button>
            <Button icon={Upload} onclick={() => (dialog = 'import')}>Import outcomes</Button>
            <Button variant="quiet" onclick={() => (tab = 'arms')}>Assign treatment arms</Button>
          </EmptyState>
        {:else if tab === 'outcomes'}
          <OutcomeGrid {project} {outcomes} />
        {:else}
          <CurrentAnalysis
            {project}
            {outcomes}
            {outcome}
            bind:isRefused
            onchoose={showCurrent}
            onenter={() => (tab = 'outcomes')}
          />
        {/if}
      </Tabs>
    {/snippet}
  </Await>
</Page>

{#if dialog === 'add'}
  <OutcomeDialog {projectId} onadded={() => (tab = 'outcomes')} onclose={() => (dialog = null)} />
{:else if dialog === 'import'}
  <ImportDialog {project} target={{ kind: 'outcomes' }} onclose={() => (dialog = null)} />
{/if}
