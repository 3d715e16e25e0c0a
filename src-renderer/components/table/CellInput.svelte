<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import { failureOf } from '../../app/calls.ts';
  import { guardBox, reportLoss } from '../../app/unsaved.ts';

  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    /** For words, not a number. */
    isText?: boolean;
    /** Throws to refuse the text, which then stays in the cell with the reason under it. May give a text to show instead. */
    onsave: (text: string) => Promise<unknown>;
    onpaste?: (event: ClipboardEvent) => void;
  }

  let { label, value, placeholder, isText, onsave, onpaste }: Props = $props();
  const id = $props.id();

  // What is being typed wins over the stored value, which reloads after every save in the grid.
  let typed: string | null = $state(null);
  // Holds what was just saved until the reload brings it, so that the old value never flashes.
  let settled = $derived(value);
  let fault = $state('');
  let isGone = false;
  let underWay: string | null = null;

  async function save(): Promise<void> {
    if (typed === null || typed === underWay) return;
    const [saved, name] = [typed, label];
    underWay = saved;
    try {
      const shown = saved === settled ? saved : await onsave(saved);
      settled = typeof shown === 'string' ? shown : saved;
      if (typed === saved) [typed, fault] = [null, ''];
    } catch (error) {
      const { message } = failureOf(error);
      // The cell may have been left because its row is going.
      await tick();
      if (isGone) reportLoss(`${name}: ${message}`);
      else if (typed === saved) fault = message;
    } finally {
      underWay = null;
    }
  }

  guardBox(() => fault && `${label}: ${fault}`);
  onDestroy(() => (isGone = true));

  /** Enter and the arrows move down and up the column, as in a spreadsheet. */
  function navigate(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key === 'Escape' && typed !== null) {
      // It undoes the typing, and leaves a dialog around the cell open.
      event.preventDefault();
      [typed, fault] = [null, ''];
    }
    const move = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    const cell = event.currentTarget.closest('td');
    if (!move || !cell) return;
    event.preventDefault();
    const row =
      move > 0 ? cell.parentElement?.nextElementSibling : cell.parentElement?.previousElementSibling;
    const next = row?.children[cell.cellIndex]?.querySelector('input');
    if (next) next.focus();
    else void save();
  }
</script>

<input
  inputmode={isText ? 'text' : 'decimal'}
  autocomplete="off"
  class={isText ? 'text' : 'numeric'}
  aria-label={label}
  aria-invalid={fault ? true : undefined}
  aria-describedby={fault ? id : undefined}
  {placeholder}
  bind:value={() => typed ?? settled, (text) => ([typed, fault] = [text, ''])}
  onfocus={(event) => event.currentTarget.select()}
  onblur={save}
  onkeydown={navigate}
  {onpaste}
/>
{#if fault}<p {id} class="small" role="alert">{fault}</p>{/if}

<style>
  input {
    field-sizing: content;
    width: auto;
    min-width: 104px;
    height: 28px;
    padding-inline: var(--space-2);
    font-variant-numeric: tabular-nums;
  }

  input.text {
    min-width: 23ch;
    max-width: 32ch;
  }

  /* A wrapping cell's padding would make the row taller than others. */
  .text:not([aria-invalid]) {
    margin-block: calc(-1 * var(--space-1));
  }

  .text:not(:hover, :focus)::placeholder {
    color: transparent;
  }

  .text + p {
    width: 23ch;
    margin-left: 0;
  }

  input:not(:hover, :focus, [aria-invalid]) {
    border-color: var(--border);
  }

  input[aria-invalid] {
    margin-top: var(--space-1);
  }

  p {
    width: 200px;
    margin: 2px 0 var(--space-1) auto;
    color: var(--danger);
    white-space: normal;
  }
</style>
