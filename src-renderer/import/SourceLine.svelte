<!-- Names the file that is being previewed, and takes another in its place. -->
<script lang="ts">
  import type { ImportPreview } from '../../src-core/import/types.ts';
  import Badge from '../components/Badge.svelte';
  import FileButton from '../components/FileButton.svelte';
  import FileDrop from './FileDrop.svelte';
  import { TABLE_FILES } from './SourcePicker.svelte';

  interface Props {
    name: string;
    preview: ImportPreview | undefined;
    onfile: (file: File) => unknown;
  }

  let { name, preview, onfile }: Props = $props();
</script>

<FileDrop {onfile} />
<div class="row">
  <span class="name muted" title={name}>{name}</span>
  {#if preview?.file?.source}<Badge tone="accent">{preview.file.source} export</Badge>{/if}
  <FileButton accept={TABLE_FILES} {onfile}>Choose another file…</FileButton>
</div>

<style>
  .name {
    max-width: 24ch;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
