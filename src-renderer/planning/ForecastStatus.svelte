<script lang="ts" generics="Inputs, Answer">
  import type { Snippet } from 'svelte';
  import Button from '../components/Button.svelte';
  import type { LiveForecast } from './live-forecast.svelte.ts';

  /** The children show once it has finished. */
  let { live, children }: { live: LiveForecast<Inputs, Answer>; children?: Snippet } = $props();
</script>

<div class="status row muted small">
  {#if live.status === 'running'}
    <span role="status">Simulating auctions…</span>
    <progress aria-label="Simulating auctions" value={live.fraction}></progress>
    <Button size="small" onclick={() => live.stop()}>Stop</Button>
  {:else if live.status === 'stopped'}
    <span role="status">
      Stopped.{#if live.shown}&nbsp;These figures rest on part of the simulations, so they are rougher.{/if}
    </span>
    <Button size="small" onclick={() => live.restart()}>Run again</Button>
  {:else if live.shown}
    <span class="prose">{@render children?.()}</span>
  {/if}
</div>

<style>
  /* As tall as its button, so that the page does not jump when a forecast ends. */
  .status {
    min-height: 30px;
  }
</style>
