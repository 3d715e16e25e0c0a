<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone.ts';

  let { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span class="tone-{tone}">{@render children()}</span>

<style>
  span {
    display: inline-block;
    padding: 1px var(--space-2);
    border-radius: 99px;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: 0.75rem;
    font-weight: 500;
    white-space: nowrap;
  }
</style>
