<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { focusFault, rememberOpener } from '../app/focus.ts';
  import { toasts } from '../app/toasts.svelte.ts';
  import { askBeforeQuitting } from '../app/unsaved.ts';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import Toaster from './Toaster.svelte';

  interface Props {
    title: string;
    size?: 'narrow' | 'medium' | 'wide';
    /** The main button's label. Without one, the dialog only has Close. */
    action?: string;
    danger?: boolean;
    disabledReason?: string | false | null;
    busy?: boolean;
    /** What the main button acts on is still being worked out. A press meanwhile waits for it. */
    loading?: boolean;
    error?: string;
    closeLabel?: string;
    /** Whether quitting should ask first. By default it does once something has been typed for the main button. */
    isUnsaved?: boolean;
    /** Further buttons, at the left of the footer. */
    extras?: Snippet;
    onsubmit?: () => unknown;
    onclose: () => void;
    children: Snippet;
  }

  let {
    title,
    size = 'narrow',
    action,
    danger,
    disabledReason,
    busy,
    loading,
    error,
    closeLabel,
    isUnsaved,
    extras,
    onsubmit,
    onclose,
    children,
  }: Props = $props();
  const id = $props.id();
  let isPressed = $state(false);

  let wasTypedIn = false;
  askBeforeQuitting(() =>
    (isUnsaved ?? (action && wasTypedIn)) ? `What you entered under “${title}” is not saved.` : '',
  );

  function noteTyping(event: Event): void {
    const box = event.target as HTMLInputElement;
    wasTypedIn ||= event instanceof InputEvent && box.form === event.currentTarget && box.type !== 'search';
  }

  function show(dialog: HTMLDialogElement): () => void {
    const restoreFocus = rememberOpener(dialog);
    toasts.current = null;
    dialog.showModal();
    const start = dialog.querySelector<HTMLElement>(
      '.body :is(input, select, textarea):not(:disabled, [hidden])',
    );
    // A question starts on its safe answer. Anything longer starts at its top, even if that is still loading.
    const isLong = untrack(() => action && size !== 'narrow');
    (start ?? dialog.querySelector<HTMLElement>(isLong ? 'h2' : 'footer .row > button'))?.focus();
    return restoreFocus;
  }

  async function act(): Promise<void> {
    await onsubmit?.();
    await focusFault();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    // A dialog may be opened from inside another.
    event.stopPropagation();
    if (loading) isPressed = true;
    else if (!disabledReason && !busy) void act();
  }

  $effect(() => {
    if (!isPressed || loading) return;
    isPressed = false;
    untrack(() => !disabledReason && act());
  });
</script>

<dialog class={size} aria-labelledby={id} {onclose} {@attach show}>
  <form onsubmit={submit} oninput={noteTyping}>
    <h2 {id} tabindex="-1">{title}</h2>
    <div class="body stack">{@render children()}</div>
    {#if error}<div class="error"><Notice tone="danger">{error}</Notice></div>{/if}
    <footer>
      {@render extras?.()}
      <div class="row">
        <Button onclick={onclose}>{closeLabel ?? (action ? 'Cancel' : 'Close')}</Button>
        {#if action}
          <Button
            type="submit"
            variant={danger ? 'danger' : 'primary'}
            disabledReason={!loading && disabledReason}
            busy={busy || isPressed}
          >
            {action}
          </Button>
        {/if}
      </div>
    </footer>
  </form>
  <Toaster inDialog />
</dialog>

<style>
  dialog {
    width: 480px;
    max-width: calc(100vw - var(--space-7));
    max-height: none;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  .medium {
    width: 700px;
  }

  .wide {
    width: 1040px;
  }

  dialog::backdrop {
    background: rgb(10 18 17 / 0.5);
  }

  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - var(--space-7));
  }

  h2 {
    align-self: start;
    margin: 20px var(--space-5) var(--space-2);
    font-size: 1.125rem;
  }

  .body {
    position: relative;
    overflow-y: auto;
    padding: var(--space-2) var(--space-5) 20px;
    overflow-wrap: break-word;
  }

  .body > :global(*) {
    flex-shrink: 0;
  }

  .error {
    padding: 0 var(--space-5) var(--space-3);
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }

  footer .row {
    margin-left: auto;
  }
</style>
