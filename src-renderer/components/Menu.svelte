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

  function focusFirst({ newState }: ToggleEvent): void {
    if (newState === 'open') list.querySelector('button')?.focus();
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
  onbeforetoggle={({ newState }) => (isOpen = newState === 'open')}
  ontoggle={focusFirst}
>
  {#each isOpen ? items : [] as item, index (item.label)}
    <button
      type="button"
      role="menuitem"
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
