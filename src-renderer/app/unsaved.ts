// Boxes that save by themselves: what is being typed is kept on leaving, and what was refused never goes unnoticed.
import { flushSync, onDestroy } from 'svelte';
import { call } from './calls.ts';
import { confirm, overlays } from './overlays.svelte.ts';
import { toasts } from './toasts.svelte.ts';

/** Names what is not saved and why, or gives an empty text. */
type Unsaved = () => string;

const watched = new Set<Unsaved>();

/** Makes quitting ask first while something is unsaved. Call it while a component starts. */
export function askBeforeQuitting(unsaved: Unsaved): void {
  watched.add(unsaved);
  onDestroy(() => watched.delete(unsaved));
}

export function reportLoss(what: string): void {
  if (what) toasts.show({ message: `Not saved. ${what}`, isError: true });
}

/** For a box whose refused text goes with it: quitting asks first, and leaving its screen says so. */
export function guardBox(refusal: Unsaved): void {
  askBeforeQuitting(refusal);
  onDestroy(() => reportLoss(refusal()));
}

/** A box saves when it is left. */
export function leaveBox(): void {
  const box = document.activeElement;
  if (!(box instanceof HTMLInputElement || box instanceof HTMLTextAreaElement)) return;
  box.blur();
  // A box that is about to go must first know of its own refusal.
  flushSync();
  box.focus({ preventScroll: true });
}

const TITLE = 'Quit without saving?';

async function saveAndListLosses(): Promise<string[]> {
  const before = toasts.current;
  leaveBox();
  // Calls are answered in order, so by this reply every save has had its own.
  await call('database.health', {}).catch(() => {});
  const failed = toasts.current !== before && toasts.current?.isError ? toasts.current.message : '';
  return [failed, ...[...watched].map((unsaved) => unsaved())].filter(Boolean);
}

/** Quitting a second time, with the question still up, is a yes. */
export async function answerClose(): Promise<void> {
  const warnings = overlays.question?.title === TITLE ? [] : await saveAndListLosses();
  await call('desktop.answerClose', { mayClose: warnings.length === 0 });
  if (warnings.length === 0) return;
  overlays.question?.answer(false);
  const message = 'Everything else is saved.';
  if (await confirm({ title: TITLE, message, warnings, action: 'Quit anyway', danger: true }))
    await call('desktop.answerClose', { mayClose: true });
}
