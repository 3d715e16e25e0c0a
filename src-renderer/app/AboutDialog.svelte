<script lang="ts">
  import icon from '../../build/icon.svg';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { call } from './calls.ts';
  import { Query } from './query.svelte.ts';
  import { attempt } from './toasts.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const versions = new Query(() => call('desktop.versions', {}), { live: false });
</script>

<Dialog title="About CohortBid" {onclose}>
  <div class="row">
    <img src={icon} alt="" width="72" height="72" />
    {#if versions.value}
      <div>
        <p class="lead">CohortBid {versions.value.app}</p>
        <p class="muted">On Electron {versions.value.electron}</p>
      </div>
    {/if}
  </div>
  <p>
    Chooses the participants who teach a study most, and pays them within its budget. It builds on “Budget
    Feasible Mechanisms for Experimental Design” by Horel, Ioannidis and Muthukrishnan (arXiv 1302.5724).
  </p>
  <p class="muted small">
    © 2026 The CohortBid developers. Free software under the MIT licence, with no warranty.
  </p>
  {#snippet extras()}
    <Button onclick={() => attempt(() => call('desktop.showGuide', { page: 'licences' }))}>
      Third-party licences
    </Button>
  {/snippet}
</Dialog>
