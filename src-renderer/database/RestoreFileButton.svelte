<script lang="ts">
  import type { RestoreSource } from '../../src-core/api/database.ts';
  import { call } from '../app/calls.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import OpenCopyButton from './OpenCopyButton.svelte';
  import RestoreDialog from './RestoreDialog.svelte';

  let { withButton = true }: { withButton?: boolean } = $props();

  let opener: OpenCopyButton;
  export const take = (file: File): Promise<void> => opener.take(file);

  let chosen: { label: string; source: RestoreSource } | null = $state.raw(null);

  // However the preview ends, an unlocked copy does not stay in memory.
  $effect(() => {
    const source = chosen?.source;
    return () => {
      if (typeof source === 'object' && 'unlocked' in source)
        void attempt(() => call('copies.forget', source));
    };
  });
</script>

<OpenCopyButton
  bind:this={opener}
  label={withButton ? 'Restore from a file…' : undefined}
  extension=".sqlite"
  open={async ({ name, bytes, passphrase }, options) => {
    const source =
      passphrase === undefined
        ? bytes
        : { unlocked: await call('copies.unlock', { bytes, passphrase }, options) };
    chosen = { label: `“${name}”`, source };
  }}
/>

{#if chosen}<RestoreDialog {...chosen} onclose={() => (chosen = null)} />{/if}
