<!-- The pool of people and its covariates. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Users from '@lucide/svelte/icons/users';
  import type { PoolView } from '../../src-core/api/participants.ts';
  import type { Participant } from '../../src-core/participants/types.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatCount, people, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import PendingChanges from '../auctions/amendments/PendingChanges.svelte';
  import { nextStep, type Step } from '../auctions/next-step.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu, { type MenuItem } from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { confirmUndo } from '../import/actions.ts';
  import CopyRosterDialog from '../import/CopyRosterDialog.svelte';
  import FileDrop from '../import/FileDrop.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import CovariatesPanel from './CovariatesPanel.svelte';
  import ParticipantDialog from './ParticipantDialog.svelte';
  import PoolTable from './PoolTable.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const summary = new Query(() => call('participants.summary', { projectId }));
  const review = new Query((signal) => call('covariates.review', { projectId }, { signal }));
  const toCheck = $derived(review.value?.findings.length ?? 0);
  const isEmpty = $derived(project.progress.participants === 0);
  const auctions = new Query(() => call('auctions.list', { projectId }));
  const openAuctions = $derived(auctions.value?.filter(({ status }) => status === 'open') ?? []);
  const draft = $derived(auctions.value?.findLast(({ draftBids }) => draftBids > 0));
  const stopped = $derived(summary.value?.stopped ?? 0);
  const subtitle = $derived.by(() => {
    if (isEmpty) return undefined;
    const ofWhom =
      stopped > 0 ? `, of whom ${formatCount(stopped)} ${stopped === 1 ? 'has' : 'have'} stopped` : '';
    const bids = draft ? ` The draft ${draft.title} holds ${plural(draft.draftBids, 'bid')}.` : '';
    return `${people(project.progress.participants)} in the pool${ofWhom}.${bids}`;
  });

  let tab: 'people' | 'covariates' = $state('people');
  let view: PoolView = $state('all');
  let editing: Participant | 'new' | null = $state.raw(null);
  let importing: { file?: File } | 'copy' | null = $state.raw(null);

  const target = { kind: 'roster' } as const;
  const lastImport = new Query(() => call('imports.last', { projectId }));
  // Not live: it reads every project's books, and the others do not change meanwhile.
  const projects = new Query(() => call('projects.list', {}), { live: false });
  const others = $derived(
    projects.value?.filter(({ id, progress }) => id !== projectId && progress.participants > 0) ?? [],
  );
  const moreActions: MenuItem[] = $derived.by(() => {
    const last = lastImport.value;
    return [
      ...(others.length > 0
        ? [{ label: 'Copy from another project…', run: () => (importing = 'copy') }]
        : []),
      { label: 'Save a template…', run: () => saveFile('file.importTemplate', { projectId, target }) },
      ...(last?.kind === 'roster'
        ? [{ label: 'Undo the last import…', run: () => confirmUndo(projectId, last) }]
        : []),
    ];
  });

  const pending: Record<number, PendingChanges | undefined> = $state({});

  const next = $derived.by((): Step | undefined => {
    if (toCheck > 0 && tab === 'people' && project.progress.openAuctions + project.progress.winners === 0)
      return { label: 'Check the covariates', run: () => (tab = 'covariates') };
    return auctions.value && nextStep(project, auctions.value);
  });

  async function offerAmendment(code: string): Promise<void> {
    for (const { number } of openAuctions.toReversed()) if (await pending[number]?.offerFor(code)) return;
  }
</script>

<Page title="Participants" {subtitle}>
  {#snippet actions()}
    {#if !isEmpty}
      <Button icon={FileUp} onclick={() => (importing = {})}>Import…</Button>
      <Button icon={Plus} onclick={() => (editing = 'new')}>Add person</Button>
      {#if next}<Button variant="primary" onclick={next.run}>{next.label}</Button>{/if}
    {:else if tab === 'covariates'}
      <Button variant="primary" onclick={() => (tab = 'people')}>Add people</Button>
    {/if}
    <Menu label="More ways to import" items={moreActions} />
  {/snippet}

  {#each openAuctions as { number, title } (number)}
    <PendingChanges key={{ projectId, auction: number }} {title} bind:this={pending[number]} />
  {/each}
  <Tabs
    label="Participants"
    tabs={[
      ['people', 'People'],
      ['covariates', `Covariates (${project.covariates.length})`],
    ]}
    bind:current={tab}
  >
    {#if tab === 'covariates'}
      <CovariatesPanel {project} {review} />
    {:else if isEmpty}
      <EmptyState
        icon={Users}
        title="Who could take part?"
        text="List your pool: a code for each person, what you know about them (age, group and so on), and their bid if you have it."
      >
        <Button variant="primary" icon={FileUp} onclick={() => (importing = {})}>Import a roster…</Button>
        {#if others.length > 0}<Button onclick={() => (importing = 'copy')}>
            Copy from another project…
          </Button>{/if}
        <Button icon={Plus} onclick={() => (editing = 'new')}>Add person</Button>
      </EmptyState>
    {:else}
      {#if toCheck > 0}
        <Notice tone="warning">
          The covariates have {plural(toCheck, 'thing')} to check before an auction.
          {#snippet actions()}<Button size="small" onclick={() => (tab = 'covariates')}>
              Check now
            </Button>{/snippet}
        </Notice>
      {/if}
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

{#if importing === 'copy'}
  <CopyRosterDialog {projectId} {others} onclose={() => (importing = null)} />
{:else if importing}
  <ImportDialog {project} {target} file={importing.file} onclose={() => (importing = null)} />
{:else}
  <FileDrop
    accepts={() => !document.querySelector('dialog[open]')}
    onfile={(file) => (importing = { file })}
  />
{/if}

{#if editing}
  <ParticipantDialog
    {project}
    participant={editing === 'new' ? null : editing}
    onsaved={(code) => attempt(() => offerAmendment(code))}
    onclose={() => (editing = null)}
  />
{/if}
