<script lang="ts">
  interface Props {
    /** Whether a drop is taken now. */
    accepts?: () => boolean;
    text?: string;
    onfile: (file: File) => unknown;
  }

  let { accepts = () => true, text = 'Drop the file to preview it', onfile }: Props = $props();
  let isOver = $state(false);

  function isWanted(event: DragEvent): boolean {
    return Boolean(event.dataTransfer?.types.includes('Files')) && accepts();
  }

  function hover(event: DragEvent): void {
    isOver = isWanted(event);
    if (isOver) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    isOver = false;
    const file = event.dataTransfer?.files[0];
    if (!file || !isWanted(event)) return;
    event.preventDefault();
    onfile(file);
  }
</script>

<svelte:window
  ondragover={hover}
  ondragleave={(event) => (isOver &&= event.relatedTarget !== null)}
  ondrop={drop}
/>

{#if isOver}<div class="lead">{text}</div>{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-3);
    z-index: 10;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    color: var(--accent);
    pointer-events: none;
  }
</style>
