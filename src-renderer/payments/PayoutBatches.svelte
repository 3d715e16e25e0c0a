<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import type { PayoutBatch } from '../../src-core/api/payments.ts';
  import type { AuctionKey } from '../../src-core/auctions/auction.ts';
  import { METHOD_LABELS } from '../../src-core/payments/ledger.ts';
  import { calendarDay, formatDateTime, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu from '../components/Menu.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import PayoutDialog from './PayoutDialog.svelte';

  let { key, currency }: { key: AuctionKey; currency: string } = $props();

  const batches = new Query(() => call('payouts.list', key));
  let creating = $state(false);
  let marking: PayoutBatch | null = $state.raw(null);

  const columns: Column<PayoutBatch>[] = $derived([
    { key: 'number', label: 'Batch', value: ({ number, service }) => `${number}: ${METHOD_LABELS[service]}` },
    {
      key: 'made',
      label: 'Made',
      value: ({ createdAt }) => createdAt,
      text: ({ createdAt }) => formatDateTime(createdAt),
    },
    { key: 'people', label: 'People', value: (batch) => batch.people, numeric: true },
    { key: 'total', label: 'In the file', value: ({ total }) => total, currency },
    {
      key: 'status',
      label: 'Status',
      value: statusOf,
    },
    { key: 'actions', label: 'Actions', cell: actionsCell },
  ]);

  function statusOf({ withdrawnAt, unsettled }: PayoutBatch): string {
    if (withdrawnAt !== null) return 'Withdrawn';
    return unsettled > 0 ? 'Not yet marked paid' : 'Settled';
  }

  async function withdraw({ number }: PayoutBatch): Promise<void> {
    const message =
      'Do this only if its file was never uploaded, and delete that file. Its people can then be paid another way, or exported again without a warning.';
    if (
      await confirm({ title: `Withdraw batch ${number}?`, message, action: 'Withdraw batch', danger: true })
    ) {
      await attempt(() => call('payouts.withdraw', { projectId: key.projectId, batch: number }));
    }
  }

  async function saveAgain({ number }: PayoutBatch): Promise<void> {
    const message =
      'Uploading the same batch a second time pays everyone in it a second time. Go on only if the first file was never uploaded.';
    if (await confirm({ title: `Save batch ${number} again?`, message, action: 'Save again' })) {
      await saveFile('file.payout', { projectId: key.projectId, batch: number });
    }
  }
</script>

{#snippet actionsCell(batch: PayoutBatch)}
  {#if batch.withdrawnAt === null}
    {#if batch.unsettled > 0}<Button size="small" onclick={() => (marking = batch)}>
        Mark as paid…
      </Button>{/if}
    <Menu
      label="Actions for batch {batch.number}"
      items={[
        { label: 'Save the file again…', run: () => saveAgain(batch) },
        { label: 'Withdraw…', danger: true, run: () => withdraw(batch) },
      ]}
    />
  {/if}
{/snippet}

<Await query={batches}>
  {#snippet children(rows)}
    {#if rows.length === 0}
      <EmptyState
        icon={Send}
        title="No payout files yet"
        text="Make a file to upload to PayPal or Prolific, for the people marked as having taken part. Each file is recorded as a batch, so that nobody is paid twice."
      >
        <Button variant="primary" onclick={() => (creating = true)}>Make a payout file…</Button>
      </EmptyState>
    {:else}
      <DataTable label="Payout batches" {columns} {rows} brief>
        {#snippet toolbar()}<Button size="small" onclick={() => (creating = true)}>
            Make a payout file…
          </Button>{/snippet}
      </DataTable>
    {/if}
  {/snippet}
</Await>

{#if creating}<PayoutDialog {key} {currency} onclose={() => (creating = false)} />{/if}

{#if marking}
  {@const { number, service, unsettled } = marking}
  <PromptDialog
    title="Mark batch {number} as paid"
    label="Date paid"
    type="date"
    initial={calendarDay()}
    action="Mark as paid"
    onsubmit={(paidOn) => call('payouts.markPaid', { projectId: key.projectId, batch: number, paidOn })}
    onclose={() => (marking = null)}
  >
    <p>
      Do this once {METHOD_LABELS[service]} has sent the money. It settles {people(unsettled)} in the ledger.
    </p>
  </PromptDialog>
{/if}
