<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import type { Snippet } from 'svelte';

  let { title, text, children }: { title: string; text: string; children: Snippet } = $props();
</script>

<div class="zone stack tight">
  <span class="icon"><FileSpreadsheet size={28} /></span>
  <strong>{title}</strong>
  <p class="muted small">{text}</p>
  {@render children()}
</div>

<style>
  .zone {
    align-items: center;
    padding: var(--space-5);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--canvas);
    text-align: center;
  }

  .icon {
    display: flex;
    color: var(--accent);
  }
</style>
