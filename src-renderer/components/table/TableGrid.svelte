<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { SvelteSet } from 'svelte/reactivity';
  import type { PageQuery } from '../../../src-core/api/define.ts';
  import { cellText, isNumeric, type Column } from './columns.ts';
  import HiddenTicks from './HiddenTicks.svelte';

  interface Props {
    label: string;
    columns: readonly Column<Row>[];
    rows: readonly Row[];
    rowKey?: (row: Row) => string;
    rowName?: (row: Row) => string;
    selected?: SvelteSet<string>;
    sort: PageQuery['sort'];
    maxHeight: string;
    /** When it changes, the rows are others, and the view goes back to the top. */
    place: string;
    onsort: (key: string) => void;
  }

  let { label, columns, rows, rowKey, rowName, selected, sort, maxHeight, place, onsort }: Props = $props();

  const keys = $derived(rows.map((row, index) => rowKey?.(row) ?? String(index)));
  const tickedCount = $derived(keys.filter((key) => selected?.has(key)).length);

  // A screenful at a time, so that a new page shows at once and never holds the window up.
  const ROWS_AT_ONCE = 18;
  const shownPlace = $derived(place);
  let drawn = $derived((void shownPlace, ROWS_AT_ONCE));

  $effect(() => {
    const timer = drawn < rows.length ? setTimeout(() => (drawn += ROWS_AT_ONCE), 20) : undefined;
    return () => clearTimeout(timer);
  });

  function tick(ticked: string[], isOn: boolean): void {
    for (const key of ticked) {
      if (isOn) selected?.add(key);
      else selected?.delete(key);
    }
  }

  let lastTicked = '';

  /** With Shift, every row back to the last one ticked follows suit. */
  function tickRow(key: string, isOn: boolean, isRange: boolean): void {
    const at = keys.indexOf(key);
    const from = isRange && keys.includes(lastTicked) ? keys.indexOf(lastTicked) : at;
    tick(keys.slice(Math.min(from, at), Math.max(from, at) + 1), isOn);
    lastTicked = key;
  }

  function scrollToTop(scroller: HTMLElement): void {
    void shownPlace;
    scroller.scrollTop = 0;
  }
</script>

{#if selected}<HiddenTicks {selected} shown={keys} />{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="scroller"
  role="group"
  aria-label="{label}, scrolling"
  tabindex="0"
  style:max-height={maxHeight}
  {@attach scrollToTop}
>
  <table aria-label={label}>
    <thead>
      <tr>
        {#if selected}
          <td class="tick">
            <input
              type="checkbox"
              aria-label="Select all on this page"
              checked={tickedCount > 0 && tickedCount === keys.length}
              indeterminate={tickedCount > 0 && tickedCount < keys.length}
              onchange={(event) => tick(keys, event.currentTarget.checked)}
            />
          </td>
        {/if}
        {#each columns as column (column.key)}
          {@const direction =
            sort?.key === column.key ? (sort.descending ? 'descending' : 'ascending') : undefined}
          <th
            scope="col"
            class:numeric={isNumeric(column)}
            class:actions={!column.value}
            aria-sort={direction}
          >
            {#if !column.value}
              <span class="visually-hidden">{column.label}</span>
            {:else if column.unsorted}
              {column.label}
            {:else}
              <button type="button" title="Sort by {column.label}" onclick={() => onsort(column.key)}>
                <span>{column.label}</span>
                {#if direction === 'ascending'}<ArrowUp size={13} />{:else if direction}<ArrowDown
                    size={13}
                  />{/if}
              </button>
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, drawn) as row, index (keys[index])}
        {@const key = keys[index]}
        <tr class:ticked={selected?.has(key)}>
          {#if selected}
            <td class="tick">
              <input
                type="checkbox"
                aria-label="Select {rowName?.(row) ?? key}"
                checked={selected.has(key)}
                onclick={(event) => tickRow(key, event.currentTarget.checked, event.shiftKey)}
              />
            </td>
          {/if}
          {#each columns as column (column.key)}
            <td class={{ numeric: isNumeric(column), wrap: column.wrap, actions: !column.value }}>
              {#if column.cell}{@render column.cell(row, column)}{:else}{cellText(column, row)}{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    position: relative;
    overflow: auto;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    scroll-padding-top: 40px;
  }

  table {
    width: 100%;
    border-spacing: 0;
  }

  th,
  td {
    max-width: 280px;
    height: 36px;
    overflow: hidden;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  th:not(.numeric) {
    text-align: left;
  }

  tbody tr:last-child td {
    border-bottom: 0;
  }

  thead :is(th, td) {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
  }

  th button {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 100%;
    padding: 3px 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  th button span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  th[aria-sort],
  th button:hover {
    color: var(--text);
  }

  tbody tr {
    background: var(--surface);
  }

  tbody tr:hover {
    background: var(--canvas);
  }

  tbody tr.ticked {
    background: var(--accent-soft);
  }

  .tick,
  .actions {
    width: 1px;
    text-overflow: clip;
  }

  .tick {
    padding-right: var(--space-1);
  }

  .actions {
    text-align: right;
  }

  /* A row's buttons stay in reach when a wide table scrolls sideways. */
  td.actions:last-child {
    position: sticky;
    right: 0;
    background: inherit;
  }

  @media (width < 1150px) {
    table {
      font-size: var(--text-small);
    }

    th,
    td {
      padding-inline: var(--space-2);
    }

    td:not(.numeric, .wrap, .actions) {
      max-width: 170px;
    }

    :is(th, td):first-child {
      padding-left: var(--space-3);
    }
  }

  .wrap {
    max-width: none;
    padding-block: 7px;
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
