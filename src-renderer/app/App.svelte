<script lang="ts">
  import Await from '../components/Await.svelte';
  import KioskScreen from '../kiosk/KioskScreen.svelte';
  import { call } from './calls.ts';
  import Manager from './Manager.svelte';
  import { Query } from './query.svelte.ts';

  const kiosk = new Query(() => call('kiosk.status', {}));
</script>

<!-- A file dropped outside a drop zone must not replace the page. -->
<svelte:window ondragover={(event) => event.preventDefault()} ondrop={(event) => event.preventDefault()} />

<Await query={kiosk}>
  {#snippet children(view)}
    {#if view}<KioskScreen {view} />{:else}<Manager />{/if}
  {/snippet}
</Await>
