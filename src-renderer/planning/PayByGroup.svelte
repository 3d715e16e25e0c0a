<script lang="ts">
  import {
    gapSentences,
    NO_WIDE_GAP,
    PAY_COLUMNS,
    payRows,
    type ColumnPay,
  } from '../../src-core/auctions/results/pay-by-group.ts';
  import Card from '../components/Card.svelte';
  import FigureTable from './FigureTable.svelte';

  interface Props {
    pay: ColumnPay[];
    show: (amount: number) => string;
    tense: 'would' | 'did';
  }

  let { pay, show, tense }: Props = $props();

  const gaps = $derived(gapSentences(pay, show, tense));
  const tables = $derived(
    pay.map(({ column }) => ({
      column,
      rows: payRows(pay, show)
        .filter((row) => row.column === column)
        .map(({ level, isInGap, cells }) => ({ label: level, isChosen: isInGap, cells })),
    })),
  );
</script>

<Card title={tense === 'would' ? 'What each group would be paid' : 'What each group is paid'}>
  {#if pay.length === 0}
    <p class="muted">
      Groups come from categories, such as sex or site. This auction’s model and quotas have none.
    </p>
  {:else}
    <div class="stack tight">
      {#each gaps as gap (gap)}<p>{gap}</p>{:else}<p>{NO_WIDE_GAP}</p>{/each}
    </div>
    <div class="card-grid">
      {#each tables as { column, rows } (column)}
        <div><FigureTable label="Pay by {column}" heading={column} columns={PAY_COLUMNS} {rows} /></div>
      {/each}
    </div>
    {#if tense === 'would'}
      <p class="muted small">
        Averages over the simulated auctions, in which all groups ask alike. A group that really asks more is
        paid more still.
      </p>
    {/if}
  {/if}
</Card>
