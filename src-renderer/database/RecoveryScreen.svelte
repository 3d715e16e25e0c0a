<script lang="ts">
  import type { StorageProblem } from '../../src-core/api/database.ts';
  import { call } from '../app/calls.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import DatabaseCards from './DatabaseCards.svelte';

  let { problem }: { problem: StorageProblem } = $props();

  async function retry(): Promise<void> {
    await call('database.retry', {});
    if ((await call('database.health', {})).problem) toast('It still cannot be opened.');
  }
</script>

<main>
  <Page title="CohortBid cannot open its database">
    <Notice tone="danger" title={problem.title}>
      {problem.advice}
      {#snippet actions()}<Button onclick={() => attempt(retry)}>Try again</Button>{/snippet}
    </Notice>
    <DatabaseCards {problem} />
  </Page>
</main>

<style>
  main {
    max-width: 980px;
    margin-inline: auto;
  }
</style>
