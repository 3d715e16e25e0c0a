<!-- Forecasts of what a budget will buy, before anyone bids. -->
<script lang="ts">
  import Gavel from '@lucide/svelte/icons/gavel';
  import Users from '@lucide/svelte/icons/users';
  import { untrack } from 'svelte';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import Planner from './Planner.svelte';

  let { project }: { project: ProjectOverview } = $props();

  const key = { projectId: untrack(() => project.id) };
  const start = new Query(() => Promise.all([call('plan.get', key), call('plan.choices', key)]), {
    live: false,
  });
  let planner: Planner | undefined = $state();
</script>

<Page title="Plan" subtitle="Guess what people would ask, and see what a budget buys.">
  {#snippet actions()}
    {#if planner}
      <Button onclick={planner.openEthicsPack}>Ethics pack…</Button>
      <Button
        variant="primary"
        icon={Gavel}
        disabledReason={!planner.hasBudget() && 'Enter a budget first.'}
        onclick={planner.draft}
      >
        Draft this auction
      </Button>
    {/if}
  {/snippet}
  {#if project.progress.participants === 0}
    <EmptyState
      icon={Users}
      title="A plan needs a roster"
      text="The forecast and the ethics pack try made-up bids on your real participants. Add them first; they need not have bid."
    >
      <Button variant="primary" onclick={() => route.go('participants')}>Add participants</Button>
    </EmptyState>
  {:else}
    <Await query={start}>
      {#snippet children([stored, choices])}<Planner
          {project}
          {stored}
          {choices}
          bind:this={planner}
        />{/snippet}
    </Await>
  {/if}
</Page>
