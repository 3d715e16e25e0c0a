<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { PoolView } from '../../src-core/api/participants.ts';
  import type { Participant } from '../../src-core/participants/types.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatList, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Menu from '../components/Menu.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import BackupErasure from './erasure/BackupErasure.svelte';
  import ErasureDialog from './erasure/ErasureDialog.svelte';
  import { privacyItems } from './privacy-items.ts';

  interface Props {
    project: ProjectOverview;
    view: PoolView;
    onedit: (participant: Participant) => void;
  }

  let { project, view = $bindable(), onedit }: Props = $props();

  const projectId = $derived(project.id);
  const selected = new SvelteSet<string>();
  let erasing: Participant | null = $state.raw(null);
  let isClearingBackups = $state(false);

  const columns: Column<Participant>[] = $derived([
    { key: 'code', label: 'Code', value: ({ code }) => code, cell: codeCell },
    ...(project.hasNames ? [{ key: 'name', label: 'Name', value: ({ name }: Participant) => name }] : []),
    ...project.covariates.map(({ name, type }, position): Column<Participant> => ({
      key: String(position),
      label: name,
      numeric: type === 'number',
      value: ({ values }) => values[position] ?? null,
      text: ({ values }) => String(values[position] ?? '—'),
    })),
    { key: 'actions', label: 'Actions', cell: actionsCell },
  ]);

  function isIncomplete({ values }: Participant): boolean {
    return project.covariates.some(({ inModel }, position) => inModel && values[position] === null);
  }

  async function remove(codes: string[]): Promise<void> {
    const agreed = await confirm({
      title: `Remove ${people(codes.length)}?`,
      message: `The details, bids and outcomes of ${formatList(codes, 5)} will be deleted from this project.`,
      action: 'Remove',
      danger: true,
    });
    if (agreed && (await attempt(() => call('participants.remove', { projectId, codes })))) selected.clear();
  }
</script>

{#snippet codeCell(participant: Participant)}
  <button class="link" title="Edit {participant.code}" onclick={() => onedit(participant)}>
    {participant.code}
  </button>
  {#if participant.erased}<Badge>Erased</Badge>{:else if participant.stopped}<Badge>Stopped</Badge>{/if}
  {#if participant.leftOut}<Badge>Not analysed</Badge>{/if}
  {#if isIncomplete(participant)}<Badge tone="warning">Incomplete</Badge>{/if}
{/snippet}

{#snippet actionsCell(participant: Participant)}
  <Menu
    label="Actions for {participant.code}"
    items={[
      { label: 'Edit…', run: () => onedit(participant) },
      ...privacyItems(projectId, participant),
      ...(participant.erased
        ? [{ label: 'Erase from the backups…', run: () => (isClearingBackups = true) }]
        : [{ label: 'Erase identity…', danger: true, run: () => (erasing = participant) }]),
      { label: 'Remove…', danger: true, run: () => remove([participant.code]) },
    ]}
  />
{/snippet}

<DataTable
  label="Participants"
  {columns}
  rows={(query) => call('participants.page', { projectId, view, query })}
  rowKey={({ code }) => code}
  {selected}
  empty="Nobody fits this view."
  maxHeight="max(260px, 100vh - 340px)"
>
  {#snippet toolbar()}
    <select aria-label="Show" bind:value={view}>
      <option value="all">Everyone</option>
      <option value="incomplete">Missing a covariate</option>
      <option value="stopped">Stopped taking part</option>
    </select>
    {#if selected.size > 0}
      <Button variant="danger" size="small" onclick={() => remove([...selected])}>
        Remove {people(selected.size)}…
      </Button>
    {/if}
  {/snippet}
</DataTable>

{#if erasing}<ErasureDialog {project} participant={erasing} onclose={() => (erasing = null)} />{/if}
{#if isClearingBackups}
  <Dialog title="Erase from the backups" size="medium" onclose={() => (isClearingBackups = false)}>
    <p>This takes everyone who has been erased out of the app’s own backups, in both folders, for good.</p>
    <BackupErasure />
  </Dialog>
{/if}
