<script lang="ts">
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import OpenCopyButton from './OpenCopyButton.svelte';

  let opener: OpenCopyButton;
  export const take = (file: File): Promise<void> => opener.take(file);
</script>

<OpenCopyButton
  bind:this={opener}
  label="Import a project…"
  extension=".cohortbid"
  open={async ({ bytes, passphrase }, options) => {
    route.openProject(await call('projects.import', { bytes, passphrase }, options));
    toast('Imported. Record payments in one copy only: the two are never merged.');
  }}
/>
