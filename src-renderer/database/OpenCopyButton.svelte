<!-- Takes a saved copy or an exported project, and asks for its passphrase if it is locked. -->
<script lang="ts">
  import { FILE_START_BYTES, LARGEST_DATABASE_BYTES } from '../../src-core/api/database.ts';
  import { InputError } from '../../src-core/errors.ts';
  import { call, type CallOptions } from '../app/calls.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import FileButton from '../components/FileButton.svelte';
  import UnlockDialog from './UnlockDialog.svelte';

  interface Props {
    extension: string;
    open: (file: { name: string; bytes: Uint8Array; passphrase?: string }, options?: CallOptions) => unknown;
    /** The button's label. Without one, files come only through `take`. */
    label?: string;
  }

  let { extension, open, label }: Props = $props();

  let busy = $state(false);
  let locked: { name: string; bytes: Uint8Array } | null = $state.raw(null);

  async function read(file: File): Promise<void> {
    const { name, size } = file;
    if (size > LARGEST_DATABASE_BYTES) throw new InputError(`“${name}” is over 1 GB, which is too large.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (await call('copies.needsPassphrase', { start: bytes.slice(0, FILE_START_BYTES) }))
      locked = { name, bytes };
    else await open({ name, bytes });
  }

  export async function take(file: File): Promise<void> {
    busy = true;
    await attempt(() => read(file));
    busy = false;
  }
</script>

{#if label}<FileButton accept="{extension},.age" {busy} onfile={take}>{label}</FileButton>{/if}

{#if locked}
  {@const file = locked}
  <UnlockDialog
    name={file.name}
    unlock={(passphrase, options) => open({ ...file, passphrase }, options)}
    onclose={() => (locked = null)}
  />
{/if}
