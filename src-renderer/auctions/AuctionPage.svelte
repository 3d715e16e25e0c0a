<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { Auction } from '../../src-core/auctions/auction.ts';
  import { route } from '../app/route.svelte.ts';
  import Page from '../components/Page.svelte';
  import StatusBadge from './StatusBadge.svelte';

  let { auction, actions, children }: { auction: Auction; actions?: Snippet; children: Snippet } = $props();

  // One status replaces another on the same screen, which may have been scrolled.
  onMount(() => document.querySelector('main')?.scrollTo(0, 0));
</script>

<Page title={auction.title} back={{ label: 'Auctions', go: () => route.go('auctions') }} {actions}>
  {#snippet badge()}<StatusBadge {auction} />{/snippet}
  {@render children()}
</Page>
