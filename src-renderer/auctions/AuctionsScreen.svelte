<!-- A project’s auctions: the list, or one of them from draft to result. -->
<script lang="ts">
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { route } from '../app/route.svelte.ts';
  import AuctionList from './AuctionList.svelte';
  import AuctionView from './AuctionView.svelte';

  let { project }: { project: ProjectOverview } = $props();

  // The shell makes a new screen for each auction.
  const number = route.auction;
</script>

{#if number === null}<AuctionList {project} />{:else}<AuctionView {project} {number} />{/if}
