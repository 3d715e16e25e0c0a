<!-- The window’s root: the kiosk, or the manager’s screens. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { onMount } from 'svelte';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import KioskScreen from '../kiosk/KioskScreen.svelte';
  import { call, failureOf } from './calls.ts';
  import { keepFocus } from './focus.ts';
  import Manager from './Manager.svelte';
  import { Query } from './query.svelte.ts';
  import { route } from './route.svelte.ts';

  const kiosk = new Query(() => call('kiosk.status', {}));

  function log(error: unknown): void {
    if (!(error instanceof Error)) return;
    const { name, message, stack } = error;
    // The kiosk refuses this call, and a failure to log has nowhere to go.
    call('desktop.logError', { name, message, stack }).catch(() => {});
  }

  function startOver(reset: () => void): void {
    route.openProject(null);
    reset();
  }

  onMount(keepFocus);
  onMount(() => window.addEventListener('error', ({ error }) => log(error)));
</script>

<!-- A file dropped outside a drop zone must not replace the page. -->
<svelte:window
  ondragover={(event) => event.preventDefault()}
  ondrop={(event) => event.preventDefault()}
  onunhandledrejection={({ reason }) => log(reason)}
/>

<svelte:boundary onerror={(error) => reportError(error)}>
  <Await query={kiosk}>
    {#snippet children(view)}
      {#if view}<KioskScreen {view} />{:else}<Manager />{/if}
    {/snippet}
  </Await>

  {#snippet failed(error, reset)}
    <EmptyState
      icon={CircleAlert}
      title="This screen could not be shown"
      text="{failureOf(error).message} Your saved work is safe."
    >
      <Button variant="primary" onclick={() => startOver(reset)}>Back to the start</Button>
    </EmptyState>
  {/snippet}
</svelte:boundary>
