<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone.ts';

  interface Props {
    tone?: Tone;
    title?: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { tone = 'neutral', title, actions, children }: Props = $props();

  const Glyph = $derived(
    { neutral: Info, accent: CircleCheck, warning: TriangleAlert, danger: CircleAlert }[tone],
  );
</script>

<div class="notice tone-{tone}" role={tone === 'danger' ? 'alert' : 'status'}>
  <span class="icon"><Glyph size={17} /></span>
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
  {#if actions}<div class="row actions">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    gap: 10px;
    padding: 10px var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }

  .icon {
    display: flex;
    padding-top: 2px;
    color: var(--tone);
  }

  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  strong {
    display: block;
  }

  .actions {
    align-self: center;
    margin-block: -4px;
  }
</style>
