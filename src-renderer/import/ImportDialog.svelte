<!-- Takes a file, shows how it was read, and stores it when told to. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { ImportTarget } from '../../src-core/api/imports.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import type { Choices } from '../../src-core/tables/types.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { applyImport, readSource, type Source } from './actions.ts';
  import FileDrop from './FileDrop.svelte';
  import PreviewDialog from './PreviewDialog.svelte';
  import SourceLine from './SourceLine.svelte';
  import SourcePicker from './SourcePicker.svelte';
  import { TARGETS } from './words.ts';

  interface Props {
    project: Project;
    target: ImportTarget;
    /** A file that was dropped on the screen behind, to start with. */
    file?: File;
    onclose: () => void;
  }

  let { project, target: firstTarget, file, onclose }: Props = $props();

  let openAuction: number | null = $state(null);
  const target: ImportTarget = $derived(
    openAuction === null ? firstTarget : { kind: 'bids', auction: openAuction },
  );
  const projectId = $derived(project.id);
  const { title } = $derived(TARGETS[target.kind]);
  let source: Source | null = $state.raw(null);
  let choices: Choices = $state.raw({});
  let typed = $state('');

  onMount(() => void (file && takeFile(file)));

  function takeFile(chosen: File): Promise<boolean> {
    return attempt(async () => ([source, choices] = [await readSource(chosen), {}]));
  }

  function takeText(text: string): void {
    [source, choices] = [{ name: 'Pasted cells', bytes: new TextEncoder().encode(text) }, {}];
  }
</script>

{#if source}
  {@const { name, bytes } = source}
  {#key openAuction}{#key source}
      <PreviewDialog
        {title}
        apply={(token) => applyImport(projectId, token)}
        kind={target.kind}
        bind:choices
        load={(signal) =>
          call('imports.preview', { projectId, target: { ...target }, bytes, choices }, { signal })}
        {onclose}
      >
        {#snippet origin(preview)}<SourceLine {name} {preview} onfile={takeFile} />{/snippet}
        {#snippet fields(preview)}
          {#if preview?.bidsGo?.openAuction}
            {@const open = preview.bidsGo.openAuction}
            <Notice tone="warning">
              {preview.bidsGo.sentence} They do not enter {open.title}, where bidding is open.
              {#snippet actions()}
                <Button size="small" onclick={() => (openAuction = open.number)}>
                  Import into {open.title} instead
                </Button>
              {/snippet}
            </Notice>
          {/if}
        {/snippet}
      </PreviewDialog>
    {/key}{/key}
{:else}
  <Dialog
    {title}
    size="medium"
    action={typed.trim() ? 'Preview' : undefined}
    closeLabel="Cancel"
    onsubmit={() => typed.trim() && takeText(typed)}
    {onclose}
  >
    {#snippet extras()}
      <Button
        variant="quiet"
        onclick={() => saveFile('file.importTemplate', { projectId, target: { ...target } })}
      >
        Save a template…
      </Button>
    {/snippet}
    <FileDrop onfile={takeFile} />
    <SourcePicker {projectId} {target} bind:typed onfile={takeFile} ontext={takeText} />
  </Dialog>
{/if}
