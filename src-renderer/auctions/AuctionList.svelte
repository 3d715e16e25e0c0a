<script lang="ts">
  import Gavel from '@lucide/svelte/icons/gavel';
  import Plus from '@lucide/svelte/icons/plus';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import type { Auction } from '../../src-core/auctions/auction.ts';
  import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatDate, formatList, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { overlays } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { NEW_AUCTION, newAuction, nextStep } from './next-step.ts';
  import StatusBadge, { statusLabel } from './StatusBadge.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const auctions = new Query(() => call('auctions.list', { projectId }));

  const lastStep = ({ closedAt, openedAt, createdAt }: Auction): string => closedAt ?? openedAt ?? createdAt;
  const columns: Column<Auction>[] = $derived([
    { key: 'title', label: 'Auction', value: ({ title }) => title, cell: titleCell },
    { key: 'status', label: 'Status', value: statusLabel, cell: statusCell },
    { key: 'method', label: 'Method', value: ({ mechanism }) => MECHANISMS[mechanism].label },
    { key: 'budget', label: 'Budget', value: ({ budget }) => budget, currency: project.currency },
    {
      key: 'winners',
      label: 'Selected',
      value: (row) => (row.status === 'awarded' ? row.winners : null),
      numeric: true,
    },
    {
      key: 'awarded',
      label: 'Awarded',
      value: (row) => (row.status === 'awarded' ? row.awarded : null),
      currency: project.currency,
    },
    { key: 'date', label: 'Date', value: lastStep, text: (row) => formatDate(lastStep(row)) },
  ]);

  const next = $derived(auctions.value?.length ? nextStep(project, auctions.value) : null);
  // A draft with no budget yet is as good as new.
  const hasBlankDraft = $derived(
    auctions.value?.some(({ status, budget }) => status === 'draft' && budget === null),
  );
  const subtitle = $derived.by(() => {
    const { openAuctions, draftAuctions, awardedAuctions } = project.progress;
    const counts = [
      openAuctions > 0 && `${openAuctions} open`,
      draftAuctions > 0 && plural(draftAuctions, 'draft'),
      awardedAuctions > 0 && `${awardedAuctions} awarded`,
    ].flatMap((text) => text || []);
    return counts.length > 0 ? `${formatList(counts)}.` : undefined;
  });
</script>

{#snippet titleCell({ title, number }: Auction)}
  <button class="link" onclick={() => route.go('auctions', number)}>{title}</button>
{/snippet}

{#snippet statusCell(auction: Auction)}<StatusBadge {auction} />{#if auction.draftBids > 0}&nbsp;<span
      class="muted"
    >
      with {plural(auction.draftBids, 'bid')}
    </span>{/if}{/snippet}

{#snippet newButton(variant: 'primary' | 'secondary')}
  <Button {variant} icon={Plus} onclick={() => newAuction(projectId)}>{NEW_AUCTION}</Button>
{/snippet}

<Page title="Auctions" {subtitle}>
  {#snippet actions()}
    <Button icon={ShieldCheck} onclick={() => (overlays.dialog = 'verify-record')}>Check a record…</Button>
    {#if next?.label === NEW_AUCTION}
      {@render newButton('primary')}
    {:else if next}
      {#if !hasBlankDraft}{@render newButton('secondary')}{/if}
      <Button variant="primary" onclick={next.run}>{next.label}</Button>
    {/if}
  {/snippet}
  <Await query={auctions}>
    {#snippet children(rows)}
      {#if rows.length > 0}
        <DataTable label="Auctions" {columns} {rows} brief />
      {:else if project.progress.participants === 0}
        <EmptyState
          icon={Gavel}
          title="No auctions yet"
          text="An auction chooses from your pool of participants, and the pool is still empty."
        >
          <Button variant="primary" onclick={() => route.go('participants')}>Add participants</Button>
        </EmptyState>
      {:else}
        <EmptyState
          icon={Gavel}
          title="No auctions yet"
          text="Set a budget and take sealed bids. CohortBid selects the people who teach the study most, and works out what each is paid."
        >
          {@render newButton('primary')}
        </EmptyState>
      {/if}
    {/snippet}
  </Await>
</Page>
