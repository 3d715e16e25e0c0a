<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import ActivityBar from '../app/ActivityBar.svelte';
  import { attempt, toasts } from '../app/toasts.svelte.ts';

  /** A modal dialog makes the page inert, so each has a toaster of its own. */
  let { inDialog = false }: { inDialog?: boolean } = $props();

  function act(run: () => unknown): void {
    toasts.current = null;
    void attempt(run);
  }
</script>

<div class={['toaster', !inDialog && 'of-page']} aria-live="polite">
  <ActivityBar />
  {#if toasts.current}
    {@const { message, isError, action } = toasts.current}
    <div class={['toast', isError && 'error']} role={isError ? 'alert' : undefined}>
      <span>{message}</span>
      {#if action}<button class="action" onclick={() => act(action.run)}>{action.label}</button>{/if}
      <button aria-label="Dismiss" onclick={() => (toasts.current = null)}><X size={16} /></button>
    </div>
  {/if}
</div>

<style>
  .toaster {
    position: fixed;
    inset: auto 0 var(--space-4);
    z-index: 10;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-2);
    pointer-events: none;
  }

  /* A tall dialog has its buttons where a toast would stand. */
  .toaster:not(.of-page) {
    inset: var(--space-2) 0 auto;
  }

  :global(body:has(dialog[open])) .of-page,
  :global(dialog:has(~ dialog[open])) .toaster {
    display: none;
  }

  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    max-width: 620px;
    padding: 10px var(--space-3) 10px var(--space-4);
    border-radius: var(--radius-large);
    background: var(--text);
    color: var(--canvas);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  .error {
    background: var(--danger);
  }

  button {
    display: flex;
    flex: none;
    padding: var(--space-1);
    border: 0;
    background: none;
    outline-color: currentColor;
    cursor: pointer;
    pointer-events: auto;
  }

  .action {
    font-weight: 600;
    text-decoration: underline;
  }
</style>
