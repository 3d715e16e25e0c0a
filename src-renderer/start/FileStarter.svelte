<!-- Makes a project of a roster. Nothing is stored until its preview is accepted. -->
<script lang="ts">
  import { markedCurrency } from '../../src-core/import/marked-currency.ts';
  import type { ImportPreview } from '../../src-core/import/types.ts';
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
  let isFirstReading = true;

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
      [source, choices, isFirstReading] = [next, {}, true];
    });
  }

  /** Bids in euros make a project in euros. After that, the choice is the user's. */
  async function load({ bytes }: Source, signal: AbortSignal): Promise<ImportPreview> {
    const preview = await call(
      'imports.previewNew',
      { currency: details.currency, bytes, choices },
      { signal },
    );
    const marked = isFirstReading && markedCurrency(preview);
    isFirstReading = false;
    if (marked) details.currency = marked;
    return preview;
  }

  async function create(token: string): Promise<void> {
    const { name, institution } = details;
    const { projectId, draft } = await call('imports.applyNew', { token, name, institution });
    route.openProject(projectId);
    if (draft !== null) route.go('auctions', draft);
  }
</script>

{#if source}
  {@const file = source}
  {#key source}
    <PreviewDialog
      title="New project"
      action="Create project"
      fault={!details.name.trim() && 'Name the project first.'}
      kind="roster"
      bind:choices
      load={(signal) => load(file, signal)}
      apply={create}
      onclose={() => (source = null)}
    >
      {#snippet origin(preview)}<SourceLine name={file.name} {preview} onfile={take} />{/snippet}
      {#snippet fields()}<div class="field-grid"><ProjectFields bind:details /></div>{/snippet}
    </PreviewDialog>
  {/key}
{/if}
