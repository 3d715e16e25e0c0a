<!-- Offers to apply every erasure so far to the app's own backups, and says which ones it could not clear. -->
<script lang="ts">
  import type { BackupErasure } from '../../../src-core/api/privacy.ts';
  import { plural } from '../../../src-core/wording.ts';
  import { call } from '../../app/calls.ts';
  import { Task } from '../../app/task.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';

  let result: BackupErasure | null = $state.raw(null);
  const task = new Task();

  function run(): Promise<boolean> {
    return task.run(async () => (result = await call('privacy.eraseFromBackups', {})));
  }
</script>

{#if result?.left.length === 0}
  <Notice tone="accent">
    {result.done > 0
      ? `Erased from the app’s ${plural(result.done, 'backup')}, as far as from the database itself.`
      : 'The app has no backups.'}
  </Notice>
{:else}
  <Notice tone="warning">
    {#if result}
      {#if result.done > 0}{plural(result.done, 'backup')} cleared.{/if} These backups may still hold someone who
      was erased. You can delete them under File > Backups and Database.
      {#each new Set(result.left.map(({ why }) => why)) as reason (reason)}
        <p class="reason">{reason}</p>
        <ul class="small">
          {#each result.left.filter(({ why }) => why === reason) as { path } (path)}<li>{path}</li>{/each}
        </ul>
      {/each}
    {:else}
      The app’s backups may still hold them. A restore would erase them again, but the files can be read.
    {/if}
    {#snippet actions()}
      <Button size="small" onclick={run}>{result ? 'Try again' : 'Erase from the backups'}</Button>
    {/snippet}
  </Notice>
{/if}
{#if task.failure}<Notice tone="danger">{task.failure.message}</Notice>{/if}

<style>
  .reason {
    margin-top: var(--space-2);
  }
</style>
