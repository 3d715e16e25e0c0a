<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Project } from '../../src-core/projects/types.ts';
  import { saveFile } from '../app/files.ts';
  import { route } from '../app/route.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';

  let { project }: { project: Project } = $props();
</script>

<Card
  title="Keep or move this project"
  description="An export holds the whole project, for “Import a project” on another computer. Names, bids and payments are in it, unencrypted."
>
  <div class="row">
    <Button icon={Download} onclick={() => saveFile('file.project', { projectId: project.id })}>
      Export this project…
    </Button>
    <Button onclick={() => route.openAppSettings()}>Backups and database</Button>
  </div>
</Card>
