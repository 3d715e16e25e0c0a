<script lang="ts" generics="Name extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly (readonly [name: Name, label: string])[];
    current: Name;
    children: Snippet;
  }

  let { label, tabs, current = $bindable(), children }: Props = $props();
  const id = $props.id();

  function step(event: KeyboardEvent, from: number): void {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!move) return;
    current = tabs[(from + move + tabs.length) % tabs.length][0];
    document.getElementById(`${id}-${current}`)?.focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as [name, text], index (name)}
    <button
      type="button"
      role="tab"
      id="{id}-{name}"
      aria-selected={name === current}
      tabindex={name === current ? 0 : -1}
      onclick={() => (current = name)}
      onkeydown={(event) => step(event, index)}
    >
      {text}
    </button>
  {/each}
</div>
<div role="tabpanel" class="stack" aria-labelledby="{id}-{current}">{@render children()}</div>

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-5);
    border-bottom: 1px solid var(--border);
  }

  button {
    margin-bottom: -1px;
    padding: var(--space-2) 0;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    cursor: pointer;
  }

  button:hover {
    color: var(--text);
  }

  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
