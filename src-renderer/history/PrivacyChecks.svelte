<!-- What the list of erasures and stops could not settle by itself. It shows on every screen until it is looked into. -->
<script lang="ts">
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  let { projectId }: { projectId: number } = $props();

  const MOST_SHOWN = 3;

  const open = new Query(() => call('history.openChecks', { projectId }));
  const shown = $derived(open.value?.slice(0, MOST_SHOWN) ?? []);
  const more = $derived((open.value?.length ?? 0) - shown.length);

  const close = (): Promise<boolean> =>
    attempt(() => call('history.closeChecks', { projectId, upTo: shown[shown.length - 1].number }));
</script>

{#if shown.length > 0}
  <div class="checks">
    <Notice tone="warning" title="A request to be erased, to stop or to be left out needs a look">
      {#each shown as { number, event } (number)}<p>{event}</p>{/each}
      {#if more > 0}<p>And {more} more after these.</p>{/if}
      {#snippet actions()}<Button size="small" onclick={close}>I have checked</Button>{/snippet}
    </Notice>
  </div>
{/if}

<style>
  .checks {
    padding: var(--space-4) var(--space-5) 0;
  }
</style>
