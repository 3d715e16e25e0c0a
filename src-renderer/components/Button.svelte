<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { Snippet } from 'svelte';
  import { toasts, type Toast } from '../app/toasts.svelte.ts';
  import type { Icon } from './icon.ts';

  interface Props {
    variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
    size?: 'small' | 'normal' | 'large';
    type?: 'button' | 'submit';
    icon?: Icon;
    /** The name of a button that shows only an icon. */
    label?: string;
    /** Disables the button, and says why on hover and on press. */
    disabledReason?: string | false | null;
    busy?: boolean;
    /** If it gives a promise, the button is busy until that settles. */
    onclick?: () => unknown;
    children?: Snippet;
  }

  let {
    variant = 'secondary',
    size = 'normal',
    type = 'button',
    icon: Glyph,
    label,
    disabledReason,
    busy,
    onclick,
    children,
  }: Props = $props();

  let waiting = $state(false);
  const isBusy = $derived(busy || waiting);

  let shownReason: Toast | null = null;

  $effect(() => {
    if (!disabledReason) toasts.dismiss(shownReason);
  });

  async function press(event: MouseEvent): Promise<void> {
    if (disabledReason || isBusy) {
      event.preventDefault();
      if (disabledReason) toasts.show((shownReason = { message: disabledReason }));
      return;
    }
    const result = onclick?.();
    if (!(result instanceof Promise)) return;
    waiting = true;
    await result.finally(() => (waiting = false));
  }
</script>

<!-- aria-disabled keeps it focusable, so that the reason can be reached by keyboard. -->
<button
  {type}
  class={[variant, size, !children && 'icon-only']}
  aria-label={label}
  aria-disabled={disabledReason ? true : undefined}
  aria-busy={isBusy || undefined}
  title={disabledReason || label}
  onclick={press}
>
  {#if Glyph && isBusy}<span class="spinner"><LoaderCircle size={16} /></span>{:else if Glyph}<Glyph
      size={16}
    />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }

  .secondary,
  .danger {
    border-color: var(--border-button);
    background: var(--surface);
  }

  :is(.secondary, .quiet):hover {
    background: var(--surface-sunken);
  }

  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }

  .primary:hover {
    background: var(--accent-hover);
  }

  .quiet {
    color: var(--text-muted);
  }

  .danger {
    color: var(--danger);
  }

  .danger:hover {
    background: var(--danger-soft);
  }

  .small {
    height: 28px;
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }

  .large {
    height: 46px;
    padding: 0 var(--space-5);
    font-size: var(--text-large);
  }

  .icon-only {
    aspect-ratio: 1;
    padding: 0;
  }

  [aria-disabled] {
    opacity: 0.5;
    cursor: not-allowed;
  }

  [aria-busy] {
    cursor: progress;
  }

  .spinner {
    display: flex;
    animation: spin 1s linear infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
