<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import type { ImportTarget } from '../../src-core/api/imports.ts';
  import type { ImportPreview } from '../../src-core/import/types.ts';
  import type { Choices } from '../../src-core/tables/types.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { discardPreview } from './actions.ts';
  import PreviewPanel from './PreviewPanel.svelte';
  import { headline, obstacle } from './words.ts';

  interface Props {
    title: string;
    action?: string;
    /** What is wrong in `fields`. */
    fault?: string | false;
    kind: ImportTarget['kind'];
    choices: Choices;
    load: (signal: AbortSignal) => Promise<ImportPreview>;
    apply: (token: string) => Promise<unknown>;
    /** Beside the headline: the file that the people come from. */
    origin?: Snippet<[ImportPreview | undefined]>;
    /** Under it: what else there is to say or choose. */
    fields: Snippet<[ImportPreview | undefined]>;
    onclose: () => void;
  }

  let {
    title,
    action = 'Import',
    fault,
    kind,
    choices = $bindable(),
    load,
    apply,
    origin,
    fields,
    onclose,
  }: Props = $props();

  let attempts = $state(0);
  const importing = new Task();
  // Not live: the import's own write would have the whole file read again.
  const preview = new Query((signal) => (void attempts, load(signal)), { live: false });
  onDestroy(discardPreview);

  async function submit(): Promise<void> {
    if (await importing.run(() => apply(preview.value?.token ?? ''))) onclose();
    else attempts++;
  }

  // Enter in a column's field confirms that field, and does not import.
  function keepEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    event.target.blur();
  }
</script>

<Dialog
  {title}
  size="wide"
  {action}
  disabledReason={obstacle(preview.value, choices, preview.loading) || fault}
  busy={importing.busy}
  error={importing.failure?.message}
  onsubmit={submit}
  {onclose}
>
  {#snippet extras()}
    {#if Object.keys(choices).length > 0}
      <Button variant="quiet" onclick={() => (choices = {})}>Reset my choices</Button>
    {/if}
    <p class="muted" role="status">
      {#if importing.busy}Importing…{:else if preview.loading}Reading…{/if}
    </p>
  {/snippet}
  <div class="preview stack" aria-busy={preview.loading} inert={importing.busy}>
    <div class="row spread">
      <p class="lead" role="status">
        {#if preview.value}{headline(preview.value)}{:else if preview.failure}Nothing to import.{/if}
      </p>
      {@render origin?.(preview.value)}
    </div>
    {#if preview.failure}<Notice tone="danger">{preview.failure.message}</Notice>{/if}
    {@render fields(preview.value)}
    {#if preview.value}
      <div class="stack" onkeydowncapture={keepEnter}>
        <PreviewPanel {kind} preview={preview.value} bind:choices />
      </div>
    {:else if !preview.failure}
      <progress aria-label="Reading"></progress>
    {/if}
  </div>
</Dialog>

<style>
  /* So that the buttons stay put while answers and tabs change the contents. */
  .preview {
    min-height: min(640px, 100vh - 190px);
  }

  .lead {
    flex: 1 1 280px;
  }

  .preview > :global(progress) {
    width: 100%;
  }
</style>
