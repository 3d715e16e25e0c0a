<script lang="ts">
  import { untrack } from 'svelte';
  import type { Bookings } from '../../src-core/api/bookings.ts';
  import type { AuctionKey } from '../../src-core/auctions/auction.ts';
  import type { Booking } from '../../src-core/bookings/booking.ts';
  import type { PastedTime } from '../../src-core/bookings/paste.ts';
  import { formatLongDay, formatWallTime } from '../../src-core/bookings/wall-time.ts';
  import { DATE_ORDERS, type DateOrder } from '../../src-core/tables/types.ts';
  import { people, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { planTimes } from './times.ts';

  interface Props {
    key: AuctionKey;
    bookings: Bookings;
    /** What was put into a cell, and the rows from that cell down. */
    pasted: { text: string; below: readonly Booking[] };
    onclose: () => void;
  }

  let { key, bookings, pasted, onclose }: Props = $props();

  const MOST_PROBLEMS = 5;
  const FIRST: Record<DateOrder, string> = { dmy: 'day', mdy: 'month' };
  let text = $state(untrack(() => pasted.text));
  let chosenOrder: DateOrder | null = $state(null);
  const task = new Task();
  // A time typed into a cell can end up here, with a question to answer.
  const plan = $derived(
    planTimes(text, pasted.below, { ...bookings, dateOrder: chosenOrder ?? bookings.dateOrder }),
  );

  const isMoved = ({ booking, start }: PastedTime): boolean =>
    booking.start !== null && booking.start !== start;
  const columns: Column<PastedTime>[] = $derived([
    { key: 'code', label: 'Code', value: ({ booking }) => booking.code },
    { key: 'name', label: 'Name', value: ({ booking }) => booking.name },
    {
      key: 'start',
      label: 'Date and time',
      value: ({ start }) => start,
      text: ({ start }) => formatWallTime(start),
    },
    ...(plan.rows.some(isMoved)
      ? [
          {
            key: 'before',
            label: 'Instead of',
            unsorted: true,
            value: (row: PastedTime) =>
              isMoved(row) && row.booking.start ? formatWallTime(row.booking.start) : null,
          },
        ]
      : []),
  ]);

  async function store(): Promise<void> {
    const auction = key;
    const entries = plan.rows.map(({ booking, start }) => ({ code: booking.code, start }));
    if (plan.order) await call('bookings.setDateOrder', { order: plan.order });
    const before = await call('bookings.setTimes', { ...auction, entries });
    onclose();
    toast(`Saved the time of ${people(entries.length)}.`, {
      label: 'Undo',
      run: () => call('bookings.setTimes', { ...auction, entries: before }),
    });
  }
</script>

<Dialog
  title="Dates and times"
  isUnsaved
  size="medium"
  action={plan.rows.length > 0 ? `Save ${plural(plan.rows.length, 'time')}` : 'Save'}
  disabledReason={plan.rows.length === 0 &&
    (plan.problems[0] ?? (plan.question ? 'Say which day is meant.' : 'Paste or type some lines first.'))}
  busy={task.busy}
  error={task.failure?.message}
  onsubmit={() => task.run(store)}
  {onclose}
>
  <Field
    label="One line a person"
    hint={plan.fillsDown
      ? `These fill the table from ${pasted.below[0].code} down. Check that they line up with the names.`
      : 'A code, name or e-mail address, with a date and a time. Other columns from a spreadsheet or a scheduling tool can come along.'}
  >
    {#snippet children(control)}
      <textarea
        {...control}
        rows="4"
        spellcheck="false"
        placeholder="{bookings.people[0].code}  4 Mar 14:30"
        bind:value={text}></textarea>
    {/snippet}
  </Field>
  {#if plan.problems.length > 0}
    <Notice tone="danger">
      {#each plan.problems.slice(0, MOST_PROBLEMS) as problem (problem)}<p>{problem}</p>{/each}
      {#if plan.problems.length > MOST_PROBLEMS}
        <p>And {plural(plan.problems.length - MOST_PROBLEMS, 'more line')}.</p>
      {/if}
    </Notice>
  {/if}
  {#if plan.question}
    {@const { days, text: date } = plan.question}
    <Notice tone="warning" title="Which day is “{date}”?">
      <div class="stack tight">
        <p>CohortBid will remember how your lab writes dates.</p>
        <div class="row">
          {#each DATE_ORDERS as order (order)}
            <Button size="small" onclick={() => (chosenOrder = order)}>{formatLongDay(days[order])}</Button>
          {/each}
        </div>
      </div>
    </Notice>
  {:else if plan.order}
    {@const other = plan.order === 'dmy' ? 'mdy' : 'dmy'}
    <p class="muted">
      Read with the {FIRST[plan.order]} first.
      <button type="button" class="link" onclick={() => (chosenOrder = other)}>
        Read the {FIRST[other]} first
      </button>
    </p>
  {/if}
  {#each plan.cautions as caution (caution)}<Notice tone="warning">{caution}</Notice>{/each}
  {#if plan.rows.length > 0}
    {#if plan.hasHeading}<p class="muted">The first line is taken as a heading.</p>{/if}
    <DataTable label="Times to save" {columns} rows={plan.rows} brief maxHeight="200px" />
  {/if}
</Dialog>

<style>
  textarea {
    tab-size: 16;
    white-space: pre;
  }
</style>
