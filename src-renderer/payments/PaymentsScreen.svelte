<script lang="ts">
  import Banknote from '@lucide/svelte/icons/banknote';
  import type { ProjectOverview } from '../../src-core/api/projects.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import SessionLedger from './SessionLedger.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const projectId = $derived(project.id);
  const sessions = new Query(() => call('sessions.list', { projectId }), { live: false });
</script>

<Await query={sessions}>
  {#snippet children(all)}
    {@const withWinners = all.filter(({ winners }) => winners > 0)}
    {@const session = withWinners.find(({ number }) => number === route.session) ?? withWinners.at(-1)}
    {#if session}
      <SessionLedger {project} number={session.number} sessions={withWinners} />
    {:else}
      <Page title="Payments">
        <EmptyState
          icon={Banknote}
          title="Nobody to pay yet"
          text="Once an auction has selected people, this is where you record who came, pay them and print receipts."
        >
          <Button variant="primary" onclick={() => route.go('auctions')}>Go to auctions</Button>
        </EmptyState>
      </Page>
    {/if}
  {/snippet}
</Await>
