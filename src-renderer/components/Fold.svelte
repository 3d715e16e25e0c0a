<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    title,
    open = $bindable(false),
    children,
  }: { title: string; open?: boolean; children: Snippet } = $props();
</script>

<details bind:open>
  <summary>{title}</summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    width: fit-content;
    border-radius: var(--radius);
    color: var(--accent);
    font-weight: 500;
    cursor: pointer;
  }

  div {
    padding-top: var(--space-3);
  }
</style>
