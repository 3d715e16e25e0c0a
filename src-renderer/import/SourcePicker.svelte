<script lang="ts" module>
  export const TABLE_FILES = '.csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xls,.ods,.sav,.zsav';
</script>

<script lang="ts">
  import type { ImportTarget } from '../../src-core/api/imports.ts';
  import { formatDateTime } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Button from '../components/Button.svelte';
  import Field from '../components/Field.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Notice from '../components/Notice.svelte';
  import { confirmUndo } from './actions.ts';
  import DropZone from './DropZone.svelte';
  import { TARGETS } from './words.ts';

  interface Props {
    projectId: number;
    target: ImportTarget;
    typed: string;
    onfile: (file: File) => unknown;
    ontext: (text: string) => unknown;
  }

  let { projectId, target, typed = $bindable(), onfile, ontext }: Props = $props();

  const last = new Query(() => call('imports.last', { projectId }));
  const auction = $derived(target.kind === 'bids' ? target.auction : null);

  // A whole table goes straight to the preview, since a text box would choke on a large one.
  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (typed !== '' || !text.trim().includes('\n')) return;
    event.preventDefault();
    ontext(text);
  }
</script>

<svelte:document onpaste={paste} />

<p>{TARGETS[target.kind].hint} You see a preview before anything is stored.</p>
<DropZone title="Drop a file here" text="Excel, CSV, OpenDocument or SPSS, or a survey tool’s export">
  <FileButton accept={TABLE_FILES} variant={typed.trim() ? 'secondary' : 'primary'} {onfile}>
    Choose a file…
  </FileButton>
</DropZone>
<Field label="Or paste cells from a spreadsheet" hint="Copy the row of headings too.">
  {#snippet children(control)}<textarea {...control} rows="2" bind:value={typed}></textarea>{/snippet}
</Field>
{#if last.value?.kind === target.kind && last.value.auction === auction}
  {@const done = last.value}
  <Notice>
    Last import, {formatDateTime(done.at)}: {done.summary}.
    {#snippet actions()}
      <Button size="small" onclick={() => confirmUndo(projectId, done)}>Undo…</Button>
    {/snippet}
  </Notice>
{/if}
