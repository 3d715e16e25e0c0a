<script lang="ts">
  import type { NewProject } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import ProjectFields from './ProjectFields.svelte';

  let { onclose }: { onclose: () => void } = $props();

  let details: NewProject = $state({ name: '', currency: '', institution: '' });
  const starting = new Task();
  const task = new Task();
  void starting.run(async () => Object.assign(details, await call('projects.defaults', {})));

  async function create(): Promise<void> {
    route.openProject(await call('projects.create', { ...details }));
    onclose();
  }
</script>

<Dialog
  title="New project"
  action="Create project"
  loading={starting.busy}
  busy={task.busy}
  error={starting.failure?.message ?? task.errorBesides('name')}
  onsubmit={() => task.run(create)}
  {onclose}
>
  <ProjectFields bind:details nameError={task.errorAt('name')} />
</Dialog>
