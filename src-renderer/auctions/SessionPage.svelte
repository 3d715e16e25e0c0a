<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { Session } from '../../src-core/api/sessions.ts';
  import { route } from '../app/route.svelte.ts';
  import Page from '../components/Page.svelte';
  import StatusBadge from './StatusBadge.svelte';

  let { session, actions, children }: { session: Session; actions?: Snippet; children: Snippet } = $props();

  // One status replaces another on the same screen, which may have been scrolled.
  onMount(() => document.querySelector('main')?.scrollTo(0, 0));
</script>

<Page title={session.title} back={{ label: 'Auctions', go: () => route.go('auctions') }} {actions}>
  {#snippet badge()}<StatusBadge status={session.status} />{/snippet}
  {@render children()}
</Page>
