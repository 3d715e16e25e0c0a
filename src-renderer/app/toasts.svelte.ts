import { untrack } from 'svelte';
import { failureOf } from './calls.ts';
import { onNextEdit } from './edits.ts';

export interface Toast {
  message: string;
  isError?: boolean;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 6000;

/** One at a time: the newest replaces the last. */
class Toasts {
  current: Toast | null = $state.raw(null);

  show(toast: Toast): void {
    this.current = toast;
    if (!toast.isError) setTimeout(() => this.dismiss(toast), SHOWN_MS * (toast.action ? 2 : 1));
  }

  dismiss(toast: Toast | null): void {
    if (untrack(() => this.current) === toast) this.current = null;
  }
}

export const toasts = new Toasts();

export function toast(message: string, action?: Toast['action']): void {
  toasts.show({ message, action });
}

let lastRefusal: Toast | null = null;

/** Takes away a step's error once the user has moved on from it. Others, such as a failed backup, stay. */
export function dismissRefusal(): void {
  toasts.dismiss(lastRefusal);
}

/** For a step with no form to show its error in. Gives true if it finished. */
export async function attempt(work: () => unknown): Promise<boolean> {
  dismissRefusal();
  try {
    await work();
    return true;
  } catch (error) {
    const { kind, message } = failureOf(error);
    if (kind === 'cancelled') return false;
    const refusal = (lastRefusal = { message, isError: true });
    toasts.show(refusal);
    // Typing on mends no disk, and must not hide that one has failed.
    if (kind === 'input') onNextEdit(() => toasts.dismiss(refusal));
    return false;
  }
}
