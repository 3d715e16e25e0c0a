<script lang="ts">
  import type { Verification } from '../../src-core/auctions/record.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Notice from '../components/Notice.svelte';
  import TaskProgress from '../components/TaskProgress.svelte';

  let { onclose }: { onclose: () => void } = $props();

  let checked: (Verification & { name: string }) | null = $state.raw(null);
  const task = new Task();

  function check(file: File): Promise<boolean> {
    checked = null;
    return task.run(async (options) => {
      checked = { name: file.name, ...(await call('records.verify', { text: await file.text() }, options)) };
    });
  }
</script>

<Dialog title="Check an auction record" error={task.failure?.message} {onclose}>
  <p>
    CohortBid runs the auction in the record again, and compares every rule, bid and payment. Check that its
    fingerprint is the one on the bid slips.
  </p>
  <div><FileButton accept=".json" onfile={check}>Choose a record…</FileButton></div>
  <TaskProgress {task} label="Checking…" />
  {#if checked}
    <Notice
      tone={checked.ok ? 'accent' : 'danger'}
      title="{checked.name} {checked.ok ? 'holds' : 'does not hold'}"
    >
      {checked.message}
    </Notice>
  {/if}
</Dialog>
