<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { previewPdf, saveFile } from '../app/files.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import TextField from '../components/TextField.svelte';

  let { projectId, onclose }: { projectId: number; onclose: () => void } = $props();

  let from = $state('');
  let to = $state('');
  const args = $derived({ projectId, from: from || null, to: to || null });
  const fault = $derived(from && to && to < from ? 'The last day cannot be before the first.' : undefined);

  function show(): void {
    previewPdf('Finance log', 'file.financeLog', args);
    onclose();
  }

  async function saveCsv(): Promise<void> {
    if (await saveFile('file.financeLog', { ...args, format: 'csv' })) onclose();
  }
</script>

<Dialog title="Finance log" action="Show the PDF" disabledReason={fault} onsubmit={show} {onclose}>
  <p>
    Payments by code, with subtotals by method and a sign-off. It shows no names or bids. Leave the days empty
    for the whole study.
  </p>
  <div class="field-grid">
    <TextField label="First day" type="date" bind:value={from} />
    <TextField label="Last day" type="date" error={fault} bind:value={to} />
  </div>
  {#snippet extras()}<Button icon={Download} disabledReason={fault} onclick={saveCsv}>
      Save CSV
    </Button>{/snippet}
</Dialog>
