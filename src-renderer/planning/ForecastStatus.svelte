<script lang="ts" generics="Inputs, Answer">
  import type { Snippet } from 'svelte';
  import Button from '../components/Button.svelte';
  import type { LiveForecast } from './live-forecast.svelte.ts';

  interface Props {
    live: LiveForecast<Inputs, Answer>;
    /** Names the way whose figures are final, if an answer has one while the others fill in. */
    completeWay?: (answer: Answer) => string | null;
    /** Shown once it has finished. */
    children?: Snippet;
  }

  let { live, completeWay, children }: Props = $props();

  const complete = $derived(live.shown && !live.isStale && completeWay?.(live.shown.answer));
</script>

<div class="status row muted small">
  {#if live.status === 'running'}
    <span role="status">
      {complete ? `${complete} is done. Comparing the other ways…` : 'Simulating auctions…'}
    </span>
    <progress aria-label="Simulating auctions" value={live.fraction}></progress>
    <Button size="small" onclick={() => live.stop()}>Stop</Button>
  {:else if live.status === 'stopped'}
    <span role="status">
      Stopped.{#if live.shown}&nbsp;{complete ? 'The other ways’' : 'These'} figures rest on part of the simulations,
        so they are rougher.{/if}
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
