<!-- Makes a project of a roster. Nothing is stored until its preview is accepted. -->
<script lang="ts">
  import type { NewProject } from '../../src-core/projects/types.ts';
  import type { Choices } from '../../src-core/tables/types.ts';
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import { readSource, type Source } from '../import/actions.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import SourceLine from '../import/SourceLine.svelte';
  import ProjectFields from './ProjectFields.svelte';

  let source: Source | null = $state.raw(null);
  let choices: Choices = $state.raw({});
  let details: NewProject = $state({ name: '', currency: '', institution: '' });

  const nameOf = (file: Source): string =>
    file.name
      .replace(/\.\w+$/, '')
      .replaceAll('_', ' ')
      .slice(0, 200);

  export function take(file: File): Promise<boolean> {
    return attempt(async () => {
      const next = await readSource(file);
      if (!source) details = { name: nameOf(next), ...(await call('projects.defaults', {})) };
      else if (details.name === nameOf(source)) details.name = nameOf(next);
      [source, choices] = [next, {}];
    });
  }

  async function create(token: string): Promise<void> {
    const { name, institution } = details;
    const { projectId, draft } = await call('imports.applyNew', { token, name, institution });
    route.openProject(projectId);
    if (draft !== null) route.go('auctions', draft);
  }
</script>

{#if source}
  {@const { name, bytes } = source}
  {#key source}
    <PreviewDialog
      title="New project"
      action="Create project"
      fault={!details.name.trim() && 'Name the project first.'}
      kind="roster"
      bind:choices
      load={(signal) =>
        call('imports.previewNew', { currency: details.currency, bytes, choices }, { signal })}
      apply={create}
      onclose={() => (source = null)}
    >
      {#snippet origin(preview)}<SourceLine {name} {preview} onfile={take} />{/snippet}
      {#snippet fields()}<div class="field-grid"><ProjectFields bind:details /></div>{/snippet}
    </PreviewDialog>
  {/key}
{/if}
