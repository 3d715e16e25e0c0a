<!-- Ticks outlast a filter and a turn of the page, and whatever is done to the ticked is done to those too. -->
<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { plural } from '../../../src-core/wording.ts';

  let { selected, shown }: { selected: SvelteSet<string>; shown: readonly string[] } = $props();

  const hidden = $derived([...selected].filter((key) => !shown.includes(key)));

  function untick(): void {
    for (const key of hidden) selected.delete(key);
  }
</script>

{#if hidden.length > 0}
  <p class="row small" role="status">
    {plural(hidden.length, 'other row is', 'other rows are')} ticked, out of view.
    <button type="button" class="link" onclick={untick}>Untick {hidden.length === 1 ? 'it' : 'them'}</button>
  </p>
{/if}

<style>
  p {
    padding: var(--space-2) var(--space-3);
    background: var(--warning-soft);
    color: var(--warning);
  }

  button {
    color: inherit;
    text-decoration: underline;
  }
</style>
