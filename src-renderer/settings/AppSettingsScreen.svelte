<script lang="ts">
  import { route } from '../app/route.svelte.ts';
  import Page from '../components/Page.svelte';
  import DatabaseCards from '../database/DatabaseCards.svelte';
  import AppSettings from './AppSettings.svelte';
</script>

<main>
  <Page title="Settings" back={{ label: 'All projects', go: () => route.openProject(null) }}>
    <AppSettings />
    <DatabaseCards />
  </Page>
</main>

<style>
  main {
    max-width: 980px;
    margin-inline: auto;
  }
</style>
