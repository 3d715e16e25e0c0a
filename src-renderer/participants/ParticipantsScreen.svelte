<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Users from '@lucide/svelte/icons/users';
  import type { Participant, PoolView } from '../../src-core/api/participants.ts';
  import type { ProjectOverview } from '../../src-core/api/projects.ts';
  import { formatCount, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import CovariatesPanel from './CovariatesPanel.svelte';
  import ParticipantDialog from './ParticipantDialog.svelte';
  import PoolTable from './PoolTable.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const summary = new Query(() => call('participants.summary', { projectId }));
  const isEmpty = $derived(project.progress.participants === 0);
  const subtitle = $derived(
    isEmpty
      ? undefined
      : `${people(project.progress.participants)} in the pool` +
          (summary.value ? `, ${formatCount(summary.value.withBid)} with a bid on file.` : '.'),
  );

  let tab: 'people' | 'covariates' = $state('people');
  let view: PoolView = $state('all');
  let editing: Participant | 'new' | null = $state.raw(null);
</script>

<Page title="Participants" {subtitle}>
  {#snippet actions()}
    {#if !isEmpty}
      <Button icon={Plus} onclick={() => (editing = 'new')}>Add person</Button>
      {#if project.progress.sessions === 0}
        <Button variant="primary" onclick={() => route.go('auctions')}>Next: set up an auction</Button>
      {/if}
    {/if}
  {/snippet}

  <Tabs
    label="Participants"
    tabs={[
      ['people', 'People'],
      ['covariates', `Covariates (${project.covariates.length})`],
    ]}
    bind:current={tab}
  >
    {#if tab === 'covariates'}
      <CovariatesPanel {project} />
    {:else if isEmpty}
      <EmptyState
        icon={Users}
        title="Who could take part?"
        text="List your pool: a code for each person, what you know about them (age, group and so on), and their bid if you have it."
      >
        <Button icon={Plus} onclick={() => (editing = 'new')}>Add person</Button>
      </EmptyState>
    {:else}
      {#if summary.value?.incomplete}
        {@const { incomplete } = summary.value}
        <Notice tone="warning">
          {people(incomplete)}
          {incomplete === 1 ? 'is' : 'are'} missing a covariate, and left out of auctions until it is filled in.
          {#snippet actions()}
            <Button size="small" onclick={() => (view = view === 'incomplete' ? 'all' : 'incomplete')}>
              {view === 'incomplete' ? 'Show everyone' : 'Show who'}
            </Button>
          {/snippet}
        </Notice>
      {/if}
      <PoolTable {project} bind:view onedit={(participant) => (editing = participant)} />
    {/if}
  </Tabs>
</Page>

{#if editing}
  <ParticipantDialog
    {project}
    participant={editing === 'new' ? null : editing}
    onclose={() => (editing = null)}
  />
{/if}
