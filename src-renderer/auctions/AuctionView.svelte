<script lang="ts">
  import { untrack } from 'svelte';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import AwardedAuction from './AwardedAuction.svelte';
  import CancelledAuction from './CancelledAuction.svelte';
  import DraftAuction from './DraftAuction.svelte';
  import OpenAuction from './OpenAuction.svelte';

  let { project, number }: { project: ProjectOverview; number: number } = $props();

  const VIEWS = {
    draft: DraftAuction,
    open: OpenAuction,
    awarded: AwardedAuction,
    cancelled: CancelledAuction,
  };
  const key = untrack(() => ({ projectId: project.id, auction: number }));
  const stored = new Query(() => call('auctions.get', key));
</script>

<Await query={stored}>
  {#snippet children(auction)}
    {@const View = VIEWS[auction.status]}
    <View {project} {auction} {key} />
  {/snippet}
</Await>
