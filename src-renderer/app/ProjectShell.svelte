<script lang="ts">
  import { untrack } from 'svelte';
  import Await from '../components/Await.svelte';
  import PrivacyChecks from '../history/PrivacyChecks.svelte';
  import { call } from './calls.ts';
  import { Query } from './query.svelte.ts';
  import { route } from './route.svelte.ts';
  import { EXTRAS, STEPS } from './screens.ts';
  import Sidebar from './Sidebar.svelte';

  let { projectId }: { projectId: number } = $props();

  const id = untrack(() => projectId);
  const overview = new Query(() => call('projects.get', { projectId: id }));
  const screen = $derived([...STEPS, ...EXTRAS].find(({ name }) => name === route.screen) ?? STEPS[0]);
</script>

<Await query={overview}>
  {#snippet children(project)}
    <div class="shell">
      <Sidebar {project} />
      {#key `${route.screen} ${route.auction}`}
        <main><PrivacyChecks projectId={id} /><screen.view {project} /></main>
      {/key}
    </div>
  {/snippet}
</Await>

<style>
  .shell {
    display: grid;
    grid-template-columns: 220px minmax(0, 1fr);
    height: 100vh;
  }

  main {
    position: relative;
    overflow-y: auto;
    scrollbar-gutter: stable;
    /* What takes the focus comes clear of the bars that stick to either edge, and of a toast. */
    scroll-padding-block: 104px 72px;
  }
</style>
