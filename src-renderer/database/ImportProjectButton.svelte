<script lang="ts">
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import FileButton from '../components/FileButton.svelte';
  import { readBytes } from './read-bytes.ts';

  let busy = $state(false);

  async function importProject(file: File): Promise<void> {
    busy = true;
    await attempt(async () => {
      route.openProject(await call('projects.import', { bytes: await readBytes(file) }));
      toast('Imported. Record payments in one copy only: the two are never merged.');
    });
    busy = false;
  }
</script>

<FileButton accept=".cohortbid" {busy} onfile={importProject}>Import a project…</FileButton>
