<script lang="ts" module>
  export interface MenuItem {
    label: string;
    danger?: boolean;
    run: () => unknown;
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { flushSync } from 'svelte';

  interface Props {
    label: string;
    showLabel?: boolean;
    /** What shows, if it is only part of the label. */
    text?: string;
    /** For a menu at the left edge of its card. */
    opensRight?: boolean;
    items: MenuItem[];
  }

  let { label, showLabel, text = label, opensRight, items }: Props = $props();
  const id = $props.id();
  let list: HTMLElement;
  // A table has a menu in every row, so items are made only when they show.
  let isOpen = $state(false);

  function choose({ run }: MenuItem): void {
    list.hidePopover();
    run();
  }

  function step(event: KeyboardEvent, from: number): void {
    if (event.key === 'Tab') list.hidePopover();
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    list.querySelectorAll('button')[(from + move + items.length) % items.length].focus();
  }

  /** The first item takes the focus as the menu opens, so that a key pressed at once is not lost. */
  function prepare({ newState }: ToggleEvent): void {
    isOpen = newState === 'open';
    if (isOpen) flushSync();
  }
</script>

<button
  type="button"
  class={['opener', showLabel && 'labelled']}
  aria-label={label}
  title={label}
  aria-haspopup="menu"
  popovertarget={id}
  style:anchor-name="--menu-{id}"
>
  {#if showLabel}{text}<ChevronDown size={14} />{:else}<Ellipsis size={16} />{/if}
</button>
<div
  {id}
  popover
  class={{ right: opensRight }}
  role="menu"
  aria-label={label}
  style:position-anchor="--menu-{id}"
  bind:this={list}
  onbeforetoggle={prepare}
>
  {#each isOpen ? items : [] as item, index (item.label)}
    <!-- svelte-ignore a11y_autofocus (in a popover it acts on opening, not as the page loads) -->
    <button
      type="button"
      role="menuitem"
      autofocus={index === 0}
      class:danger={item.danger}
      onclick={() => choose(item)}
      onkeydown={(event) => step(event, index)}
    >
      {item.label}
    </button>
  {/each}
</div>

<style>
  button {
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }

  button:hover {
    background: var(--surface-sunken);
  }

  .opener {
    display: inline-flex;
    padding: 6px;
    color: var(--text-muted);
    vertical-align: middle;
  }

  .labelled {
    align-items: center;
    gap: var(--space-1);
    height: 28px;
    padding: 0 var(--space-2);
    border: 1px solid var(--border-button);
    color: inherit;
    font-size: var(--text-small);
    font-weight: 500;
  }

  [popover] {
    inset: anchor(bottom) anchor(right) auto auto;
    min-width: 170px;
    margin: var(--space-1) 0;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow);
    position-try-fallbacks: flip-block;
  }

  [popover].right {
    inset: anchor(bottom) auto auto anchor(left);
  }

  [popover] button {
    display: block;
    width: 100%;
    padding: 6px 10px;
    text-align: left;
    white-space: nowrap;
    outline-offset: -2px;
  }

  .danger {
    color: var(--danger);
  }
</style>
