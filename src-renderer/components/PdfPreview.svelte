<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { PDFDocumentProxy } from 'pdfjs-dist';
  import { plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveRequestedFile } from '../app/files.ts';
  import type { FileRequest } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from './Await.svelte';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import { drawWhenSeen, openPdf } from './pdf-pages.ts';

  let {
    title,
    call: fileCall,
    args,
    onclose,
  }: FileRequest & { title: string; onclose: () => void } = $props();

  const pdf = new Query<PDFDocumentProxy>(
    async (signal) => openPdf(await call('desktop.preview', { call: fileCall, args }, { signal }), signal),
    { live: false },
  );
  const saving = new Task();

  const print = (): Promise<boolean> => attempt(() => call('desktop.print', { call: fileCall, args }));

  async function save(): Promise<void> {
    if (await saveRequestedFile({ call: fileCall, args })) onclose();
  }
</script>

<Dialog
  {title}
  size="wide"
  action="Save PDF…"
  closeLabel="Close"
  busy={saving.busy}
  disabledReason={pdf.failure?.message}
  onsubmit={() => saving.run(save)}
  {onclose}
>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="pages" role="region" aria-label="Pages" tabindex="0">
    <Await query={pdf}>
      {#snippet children(document)}
        {#each { length: document.numPages }, index (index)}
          <div
            class="sheet"
            role="img"
            aria-label="Page {index + 1}"
            {@attach drawWhenSeen(document, index + 1)}
          ></div>
        {/each}
      {/snippet}
    </Await>
  </div>
  {#snippet extras()}
    <Button icon={Printer} disabledReason={pdf.failure?.message} onclick={print}>Print…</Button>
    {#if pdf.value}<span class="muted">{plural(pdf.value.numPages, 'page')}</span>{/if}
  {/snippet}
</Dialog>

<style>
  .pages {
    height: calc(100vh - 200px);
    overflow-y: auto;
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  .sheet {
    max-width: 760px;
    margin: 0 auto var(--space-4);
    aspect-ratio: 210 / 297;
    background: white;
    box-shadow: 0 1px 4px rgb(0 0 0 / 0.25);
  }

  .sheet :global(canvas) {
    display: block;
    width: 100%;
  }
</style>
