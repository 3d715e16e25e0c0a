<script lang="ts">
  import Button from '../components/Button.svelte';
  import { shownActivity } from './activity.svelte.ts';

  const activity = $derived(shownActivity());
  const label = $derived(activity?.label ?? 'Working');
</script>

{#if activity}
  <div class="activity row">
    <span>{activity.isStopping ? 'Stopping' : label}…</span>
    {#if activity.fraction === undefined}
      <progress aria-label={label}></progress>
    {:else}
      <progress aria-label={label} value={activity.fraction}></progress>
    {/if}
    {#if activity.canStop}
      <Button size="small" label="Stop {label.toLowerCase()}" onclick={() => activity.stop()}>Stop</Button>
    {/if}
  </div>
{/if}

<style>
  .activity {
    min-height: 46px;
    padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  .activity > :global(button) {
    pointer-events: auto;
  }

  progress {
    width: 180px;
  }
</style>
