<!-- Everyone with a place: what they get, whether they will come, and when. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Bookings } from '../../src-core/api/bookings.ts';
  import type { PageQuery } from '../../src-core/api/define.ts';
  import {
    bookedStart,
    bookingTally,
    statusOf,
    whyNotComing,
    type Booking,
  } from '../../src-core/bookings/booking.ts';
  import { formatWallTime } from '../../src-core/bookings/wall-time.ts';
  import { InputError } from '../../src-core/errors.ts';
  import { call } from '../app/calls.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import { answerItems } from '../bookings/answers.ts';
  import PasteTimesDialog from '../bookings/PasteTimesDialog.svelte';
  import ScheduleBar from '../bookings/ScheduleBar.svelte';
  import { planTimes } from '../bookings/times.ts';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import CellInput from '../components/table/CellInput.svelte';
  import { localPage, type Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import BidderDialog from './BidderDialog.svelte';

  let { project, auction, key, bookings }: AuctionProps & { bookings: Bookings } = $props();

  type Row = Bookings['people'][number];

  let shownCode: string | null = $state(null);
  let pasted: { text: string; below: Booking[] } | null = $state.raw(null);
  let filter = $state('');
  let sort: PageQuery['sort'] = $state(null);
  const selected = new SvelteSet<string>();
  const stands = $derived(auction.voidedAt === null);
  const ticked = $derived(bookings.people.filter(({ code }) => selected.has(code)));
  const bulkItems = $derived(answerItems(key, ticked, () => selected.clear()));

  const timeText = ({ start }: Row): string => (start ? formatWallTime(start) : '');
  const bookingColumns: Column<Row>[] = [
    { key: 'status', label: 'Status', value: statusOf, cell: statusCell },
    {
      key: 'start',
      label: 'Date and time',
      value: (row) => bookedStart(row)?.replace('T', ' ') ?? null,
      text: timeText,
      cell: timeCell,
      wrap: true,
    },
  ];
  const columns: Column<Row>[] = $derived([
    {
      key: 'code',
      label: 'Code',
      value: ({ code }) => code,
      text: ({ code, wasCalled }) => code + (wasCalled ? ' Standby' : ''),
      cell: codeCell,
    },
    ...(bookings.people.some(({ name }) => name)
      ? [{ key: 'name', label: 'Name', value: ({ name }: Row) => name, cell: nameCell, wrap: true }]
      : []),
    { key: 'bid', label: 'Bid', value: ({ bid }) => bid, currency: project.currency },
    { key: 'payment', label: 'Payment', value: ({ payment }) => payment, currency: project.currency },
    ...(stands ? bookingColumns : []),
  ]);

  /** Gives what the cell then shows: the time spelled out, so that a misreading is seen. */
  async function saveTime(row: Row, text: string): Promise<string> {
    const { rows, problems, cautions, question, fillsDown } = planTimes(text, [row], bookings);
    if (problems.length > 0) throw new InputError(problems[0]);
    if (question || (rows.length > 0 && !fillsDown)) {
      pasted = { text, below: [row] };
      return timeText(row);
    }
    const start = rows.at(0)?.start ?? null;
    await call('bookings.setTimes', { ...key, entries: [{ code: row.code, start }] });
    if (cautions.length > 0) toast(`Saved. ${cautions.join(' ')}`);
    return timeText({ ...row, start });
  }

  function takeBlock(event: ClipboardEvent, { code }: Row): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    const { rows } = localPage(columns, bookings.people, { filter, sort, offset: 0, limit: Infinity });
    pasted = { text, below: rows.slice(rows.findIndex((row) => row.code === code)) };
  }
</script>

{#snippet codeCell({ code, wasCalled }: Row)}
  {@const why = `Why was ${code} selected?`}
  <button class="link" aria-label={why} title={why} onclick={() => (shownCode = code)}>{code}</button>
  {#if wasCalled}<span class="called muted" title="Called from the standby list">Standby</span>{/if}
{/snippet}

{#snippet nameCell({ name }: Row)}<bdi class="name">{name}</bdi>{/snippet}

{#snippet statusCell(row: Row)}
  {@const items = answerItems(key, [row])}
  {#if items.length > 0}
    <span class={['status', row.attendance === 'expected' && (row.confirmed ? 'confirmed' : 'open')]}>
      <Menu label="{statusOf(row)}: answer of {row.code}" text={statusOf(row)} showLabel opensRight {items} />
    </span>
  {:else}
    {statusOf(row)}
  {/if}
{/snippet}

{#snippet timeCell(row: Row)}
  {#if whyNotComing(row)}
    {#if row.start}<s class="muted">{timeText(row)}</s>{/if}
  {:else}
    <CellInput
      label="Date and time of {row.code}"
      value={timeText(row)}
      placeholder="Such as 4 Mar 14:30"
      isText
      onsave={(text) => saveTime(row, text)}
      onpaste={(event) => takeBlock(event, row)}
    />
  {/if}
{/snippet}

<DataTable
  label="Selected people"
  {columns}
  rows={bookings.people}
  rowKey={({ code }) => code}
  selected={stands ? selected : undefined}
  maxHeight="max(358px, 100vh - 420px)"
  bind:filter
  bind:sort
>
  {#snippet toolbar()}
    {#if stands}
      <Button size="small" onclick={() => (pasted = { text: '', below: [] })}>Paste times…</Button>
      {#if bulkItems.length > 0}
        <Menu label="Mark {ticked.length} as" showLabel opensRight items={bulkItems} />
      {:else}
        <span class="tally muted small">{bookingTally(bookings.people)}</span>
      {/if}
    {/if}
  {/snippet}
</DataTable>
{#if bookings.hasCalendar}<ScheduleBar {key} {bookings} isVoid={!stands} />{/if}

{#if pasted}<PasteTimesDialog {key} {bookings} {pasted} onclose={() => (pasted = null)} />{/if}
{#if shownCode !== null}
  <BidderDialog {project} {auction} {key} code={shownCode} onclose={() => (shownCode = null)} />
{/if}

<style>
  /* It wraps by itself before it pushes a button to another line. */
  .tally {
    flex: 100 1 0;
  }

  .called {
    display: block;
    font-size: 0.85em;
    line-height: 1;
    padding-bottom: var(--space-1);
  }

  .name {
    display: inline-block;
    min-width: 12ch;
  }

  .status :global(.opener:not(:hover)) {
    border-color: var(--border);
  }

  .confirmed :global(.opener) {
    background: var(--accent-soft);
  }

  .open :global(.opener) {
    color: var(--text-muted);
  }

  s {
    padding-left: var(--space-2);
    white-space: nowrap;
  }
</style>
