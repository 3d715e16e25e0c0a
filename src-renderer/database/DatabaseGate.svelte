<script lang="ts">
  import type { Snippet } from 'svelte';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import { toast, toasts } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import RecoveryScreen from './RecoveryScreen.svelte';

  let { children: screens }: { children: Snippet } = $props();

  const health = new Query(() => call('database.health', {}));
  const action = { label: 'Backups', run: () => route.openAppSettings() };

  /** Gives what takes the warning away again, for when its cause has gone. */
  function warn(message: string): () => void {
    const warning = { message, isError: true, action };
    toasts.show(warning);
    return () => toasts.dismiss(warning);
  }

  const backupFailure = $derived(health.value?.backupFailure);

  $effect(() => {
    if (!backupFailure) return;
    return warn(`The automatic backup failed. ${backupFailure}.`);
  });

  const isOverdue = $derived(health.value?.isSecondFolderOverdue && !health.value.problem);

  $effect(() => {
    if (!isOverdue) return;
    return warn('Backups have not reached the second folder for over a day.');
  });

  const replacedAt = $derived(health.value?.replacedAt);

  $effect(() => {
    if (replacedAt)
      toast('Another program, such as a sync client, replaced the database. You now see the new file.');
  });
</script>

<Await query={health}>
  {#snippet children({ problem })}
    {#if problem}<RecoveryScreen {problem} />{:else}{@render screens()}{/if}
  {/snippet}
</Await>
