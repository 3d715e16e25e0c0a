<script lang="ts">
  import type { Winner } from '../../src-core/auction/types.ts';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import BidderDialog from './BidderDialog.svelte';
  import type { SessionProps } from './session-props.ts';

  let { project, session, key, winners }: SessionProps & { winners: Winner[] } = $props();

  let shownCode: string | null = $state(null);

  const columns: Column<Winner>[] = $derived([
    { key: 'code', label: 'Code', value: ({ id }) => id },
    { key: 'bid', label: 'Bid', value: ({ bid }) => bid, currency: project.currency },
    { key: 'payment', label: 'Payment', value: ({ payment }) => payment, currency: project.currency },
    { key: 'why', label: 'Explanation', cell: whyCell },
  ]);
</script>

{#snippet whyCell({ id }: Winner)}
  <button class="link" aria-label="Why was {id} selected?" onclick={() => (shownCode = id)}>Why?</button>
{/snippet}

<DataTable label="Selected people" {columns} rows={winners} rowKey={({ id }) => id} maxHeight="358px" />

{#if shownCode !== null}
  <BidderDialog {project} {session} {key} code={shownCode} onclose={() => (shownCode = null)} />
{/if}
