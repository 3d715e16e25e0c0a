<!-- The table that every screen uses: it sorts, filters, pages and copies. -->
<script lang="ts" generics="Row">
  import Copy from '@lucide/svelte/icons/copy';
  import type { Snippet } from 'svelte';
  import type { SvelteSet } from 'svelte/reactivity';
  import type { Page, PageQuery } from '../../../src-core/api/define.ts';
  import { copyTable } from '../../app/files.ts';
  import { Query } from '../../app/query.svelte.ts';
  import { attempt } from '../../app/toasts.svelte.ts';
  import Await from '../Await.svelte';
  import Button from '../Button.svelte';
  import { localPage, toOutputTable, type Column } from './columns.ts';
  import Pager from './Pager.svelte';
  import TableGrid from './TableGrid.svelte';

  interface Props {
    label: string;
    columns: readonly Column<Row>[];
    /** All rows, or a function that fetches one page of them. */
    rows: readonly Row[] | ((query: PageQuery) => Promise<Page<Row>>);
    rowKey?: (row: Row) => string;
    /** What a row's tick box is called, if not by its key. */
    rowName?: (row: Row) => string;
    /** Adds tick boxes, and holds the keys of the ticked rows. */
    selected?: SvelteSet<string>;
    /** Leaves out the filter box, for a table of a few rows. */
    brief?: boolean;
    maxHeight?: string;
    /** Bind these to know the order in view. */
    filter?: string;
    sort?: PageQuery['sort'];
    empty?: string;
    toolbar?: Snippet;
  }

  let {
    label,
    columns,
    rows,
    rowKey,
    rowName,
    selected,
    brief,
    maxHeight = '62vh',
    filter = $bindable(''),
    sort = $bindable(null),
    empty = 'Nothing here yet.',
    toolbar,
  }: Props = $props();

  // Drawing costs by the cell, so a wider table has shorter pages.
  const pageSize = $derived([100, 50].find((size) => size * columns.length <= 1200) ?? 25);
  let offset = $state(0);

  async function fetchRows(from: number, limit: number): Promise<Page<Row>> {
    const query = { filter, sort: $state.snapshot(sort), offset: from, limit };
    return typeof rows === 'function' ? rows(query) : localPage(columns, rows, query);
  }

  const page = new Query(async () => {
    const place = JSON.stringify([offset, filter, sort]);
    return { place, ...(await fetchRows(offset, pageSize)) };
  });

  $effect(() => {
    if (page.value?.rows.length === 0) offset = 0;
  });

  function sortBy(key: string): void {
    if (sort?.key !== key) sort = { key, descending: false };
    else sort = sort.descending ? null : { key, descending: true };
    offset = 0;
  }

  async function copyAll(): Promise<void> {
    await copyTable(toOutputTable(columns, (await fetchRows(0, Number.MAX_SAFE_INTEGER)).rows));
  }

  /** In a dialog, Enter in the filter would press the main button, which acts on every row. */
  function keepEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter') event.preventDefault();
  }
</script>

<div class="data-table">
  <div class="row toolbar">
    {#if !brief}
      <input
        type="search"
        placeholder="Filter"
        aria-label="Filter {label}"
        bind:value={filter}
        oninput={() => (offset = 0)}
        onkeydown={keepEnter}
      />
    {/if}
    {@render toolbar?.()}
    <span class="push"></span>
    <Button variant="quiet" size="small" icon={Copy} label="Copy {label}" onclick={() => attempt(copyAll)}>
      Copy
    </Button>
  </div>
  <Await query={page}>
    {#snippet children({ total, rows: shown, place })}
      <TableGrid
        {label}
        {columns}
        rows={shown}
        {rowKey}
        {rowName}
        {selected}
        {sort}
        {maxHeight}
        {place}
        onsort={sortBy}
      />
      {#if total === 0}
        <p class="muted none">{filter ? `No row matches “${filter}”.` : empty}</p>
      {:else if !brief || total > pageSize}
        <Pager bind:offset size={pageSize} {total} />
      {/if}
    {/snippet}
  </Await>
</div>

<style>
  .data-table {
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .toolbar {
    padding: var(--space-2) var(--space-3);
  }

  .toolbar :global(:is(input[type='search'], select)) {
    width: 190px;
    height: 30px;
  }

  .push {
    flex: 1;
  }

  .none {
    padding: var(--space-5);
    text-align: center;
  }
</style>
