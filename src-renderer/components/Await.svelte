<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Query } from '../app/query.svelte.ts';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';

  let { query, children }: { query: Query<Value>; children: Snippet<[Value]> } = $props();
</script>

{#if query.failure}
  {@const isStopped = query.failure.kind === 'cancelled'}
  {#snippet retry()}<Button size="small" onclick={() => query.reload()}>Try again</Button>{/snippet}
  <!-- Bad input fails the same way until it is mended, and then the query loads again by itself. -->
  <Notice
    tone={isStopped ? 'neutral' : 'danger'}
    actions={query.failure.kind === 'input' ? undefined : retry}
  >
    {isStopped ? 'You stopped this before it was ready.' : query.failure.message}
  </Notice>
{:else if query.value !== undefined}
  {@render children(query.value)}
{:else}
  <p class="muted" role="status">Loading…</p>
{/if}

<style>
  /* Most loads are over before this shows, so nothing flickers. */
  p {
    padding: var(--space-5);
    text-align: center;
    animation: appear 0.4s step-end;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
