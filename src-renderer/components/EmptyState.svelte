<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';

  interface Props {
    icon: Icon;
    title: string;
    /** What belongs here. */
    text: string;
    /** The button that starts it. */
    children?: Snippet;
  }

  let { icon: Glyph, title, text, children }: Props = $props();
</script>

<div class="empty">
  <span class="icon"><Glyph size={26} /></span>
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  <div class="row">{@render children?.()}</div>
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    padding: 64px var(--space-5);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: center;
  }

  .icon {
    display: flex;
    margin-bottom: var(--space-2);
    padding: 14px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }

  p {
    max-width: 54ch;
    margin-bottom: var(--space-3);
  }
</style>
