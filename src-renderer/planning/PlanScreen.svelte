<!-- Forecasts of what a budget will buy, before anyone bids. -->
<script lang="ts">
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
</script>

<Page title="Plan" subtitle="Guess what people would ask to take part, and see what a budget would buy.">
  {#if project.progress.participants === 0}
    <EmptyState
      icon={Users}
      title="A plan needs a roster"
      text="The forecast tries made-up bids on your real participants. Add them first; they need not have bid."
    >
      <Button variant="primary" onclick={() => route.go('participants')}>Go to Participants</Button>
    </EmptyState>
  {:else}
    <Await query={start}>
      {#snippet children([stored, choices])}<Planner {project} {stored} {choices} />{/snippet}
    </Await>
  {/if}
</Page>
