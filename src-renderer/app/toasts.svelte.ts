import { failureOf } from './calls.ts';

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
    if (toast.isError) return;
    setTimeout(
      () => {
        if (this.current === toast) this.current = null;
      },
      SHOWN_MS * (toast.action ? 2 : 1),
    );
  }
}

export const toasts = new Toasts();

export function toast(message: string, action?: Toast['action']): void {
  toasts.show({ message, action });
}

/** For a step with no form to show its error in. Gives true if it finished. */
export async function attempt(work: () => unknown): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    const { kind, message } = failureOf(error);
    if (kind !== 'cancelled') toasts.show({ message, isError: true });
    return false;
  }
}
