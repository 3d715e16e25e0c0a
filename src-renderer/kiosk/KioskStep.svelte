<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  interface Props {
    title: string;
    action: string;
    onsubmit: () => unknown;
    secondary?: Snippet;
    children: Snippet;
  }

  let { title, action, onsubmit, secondary, children }: Props = $props();

  const task = new Task();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void task.run(onsubmit);
  }

  function focusFirstControl(form: HTMLFormElement): void {
    form.querySelector<HTMLElement>('input, button')?.focus();
  }
</script>

<form class="stack" onsubmit={submit} {@attach focusFirstControl}>
  <h1>{title}</h1>
  {@render children()}
  {#if task.failure}<Notice tone="danger">{task.failure.message}</Notice>{/if}
  <div class="row">
    <Button type="submit" variant="primary" size="large" busy={task.busy}>{action}</Button>
    {@render secondary?.()}
  </div>
</form>
