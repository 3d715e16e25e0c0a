<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from './Dialog.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    title: string;
    label: string;
    hint?: string;
    type?: 'text' | 'date';
    initial?: string;
    action: string;
    danger?: boolean;
    closeLabel?: string;
    /** Throws to refuse the text. Otherwise the dialog closes. */
    onsubmit: (text: string) => Promise<unknown>;
    onclose: () => void;
    children?: Snippet;
  }

  let { label, hint, type, initial = '', onsubmit, onclose, children, ...dialog }: Props = $props();

  let text = $state(untrack(() => initial));
  const task = new Task();

  async function submit(): Promise<void> {
    if (await task.run(() => onsubmit(text))) onclose();
  }
</script>

<Dialog {...dialog} busy={task.busy} onsubmit={submit} {onclose}>
  {@render children?.()}
  <TextField
    {label}
    {hint}
    {type}
    error={task.failure?.message}
    bind:value={text}
    onfocus={(event) => event.currentTarget.select()}
  />
</Dialog>
