<script lang="ts">
  import type { Task } from '../app/task.svelte.ts';
  import Button from './Button.svelte';

  let { task, label }: { task: Task; label: string } = $props();
</script>

{#if task.busy}
  <div class="row" role="status">
    <span>{label}</span>
    <progress aria-label={label} value={task.fraction}></progress>
    <Button size="small" onclick={() => task.cancel()}>Stop</Button>
  </div>
{/if}

<style>
  progress {
    flex: 1;
    min-width: 120px;
  }
</style>
