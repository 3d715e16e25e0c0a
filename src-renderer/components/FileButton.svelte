<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    accept: string;
    variant?: 'primary' | 'secondary';
    busy?: boolean;
    /** The page gets the file's contents, never its path. */
    onfile: (file: File) => unknown;
    children: Snippet;
  }

  let { accept, variant, busy, onfile, children }: Props = $props();
  let input: HTMLInputElement;

  function take(): void {
    const file = input.files?.[0];
    // So that the same file can be chosen again once it is mended.
    input.value = '';
    if (file) onfile(file);
  }
</script>

<input type="file" hidden {accept} bind:this={input} onchange={take} />
<Button {variant} {busy} icon={FolderOpen} onclick={() => input.click()}>{@render children()}</Button>
