<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Backup, BackupReason, RestoreSource } from '../../src-core/api/database.ts';
  import { formatDateTime, formatNumber } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import FileButton from '../components/FileButton.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { readBytes } from './read-bytes.ts';
  import RestoreDialog from './RestoreDialog.svelte';

  let { backups, isOpen }: { backups: Backup[]; isOpen: boolean } = $props();

  const REASONS: Record<BackupReason, string> = {
    automatic: 'Automatic',
    manual: 'Made by hand',
    'before-upgrade': 'Before an upgrade',
    'before-restore': 'Before a restore',
    'before-delete': 'Before a project was deleted',
    'set-aside': 'A file that could not be opened',
  };

  const columns: Column<Backup>[] = [
    { key: 'at', label: 'Made', value: ({ at }) => at, text: ({ at }) => formatDateTime(at) },
    { key: 'reason', label: 'Kind', value: ({ reason }) => REASONS[reason] },
    {
      key: 'bytes',
      label: 'Size',
      numeric: true,
      value: ({ bytes }) => bytes,
      text: ({ bytes }) => `${formatNumber(bytes / 1e6, 2)} MB`,
    },
    { key: 'actions', label: 'Actions', numeric: true, unsorted: true, cell: rowActions },
  ];

  let chosen: { label: string; source: RestoreSource } | null = $state.raw(null);

  const labelOf = ({ at }: Backup): string => `the backup of ${formatDateTime(at)}`;

  async function backUpNow(): Promise<void> {
    if (await attempt(() => call('backups.create', {}))) toast('Backed up.');
  }

  async function remove(backup: Backup): Promise<void> {
    const message = `This deletes ${labelOf(backup)} for good. Your projects as they are now do not change.`;
    if (await confirm({ title: 'Delete this backup?', message, action: 'Delete backup', danger: true })) {
      await attempt(() => call('backups.delete', { name: backup.name }));
    }
  }

  async function chooseFile(file: File): Promise<void> {
    chosen = { label: `“${file.name}”`, source: await readBytes(file) };
  }
</script>

{#snippet rowActions(backup: Backup)}
  <span class="row end">
    <Button size="small" onclick={() => (chosen = { label: labelOf(backup), source: backup.name })}>
      Restore…
    </Button>
    <Button
      size="small"
      variant="quiet"
      icon={Trash}
      label="Delete {labelOf(backup)}"
      onclick={() => remove(backup)}
    />
  </span>
{/snippet}

<Card
  title="Backups"
  description={isOpen
    ? 'CohortBid backs up every ten minutes while you work, into a folder beside the database. In case this computer is lost, save a copy to another drive from time to time.'
    : 'You will see what a backup holds before anything changes.'}
>
  <div class="row">
    {#if isOpen}
      <Button variant="primary" icon={DatabaseBackup} onclick={backUpNow}>Back up now</Button>
      <Button icon={Download} onclick={() => saveFile('file.backup', {})}>Save a copy…</Button>
    {/if}
    <FileButton accept=".sqlite" onfile={(file) => attempt(() => chooseFile(file))}>
      Restore from a file…
    </FileButton>
  </div>
  {#if backups.length > 0}
    <DataTable label="Backups" {columns} rows={backups} brief maxHeight="20rem" />
  {:else}
    <p class="muted">
      {isOpen ? 'There are no backups yet.' : 'No backups were found beside this database.'}
    </p>
  {/if}
</Card>

{#if chosen}<RestoreDialog {...chosen} onclose={() => (chosen = null)} />{/if}

<style>
  .end {
    flex-wrap: nowrap;
    justify-content: end;
  }
</style>
