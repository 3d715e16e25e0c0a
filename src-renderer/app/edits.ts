// Tells an error when what it complains of may have been mended.
import { listen } from './calls.ts';

const waiting = new Set<() => void>();

function tell(): void {
  for (const listener of [...waiting]) listener();
}

function noteTyping({ target }: Event): void {
  if (target instanceof HTMLInputElement && target.type === 'search') return;
  const scope = (target as Element).closest('dialog, main');
  const faulty = [...(scope?.querySelectorAll<HTMLInputElement>('[aria-invalid]') ?? [])];
  // Another box can mend a clash between two, but never one that has been left empty.
  if (!faulty.some((box) => box !== target && box.value === '')) tell();
}

document.addEventListener('input', noteTyping, { capture: true });
listen((event) => event.kind === 'changed' && event.isEdit && tell());

/** Runs once, when the user next changes a box or the stored data is edited. */
export function onNextEdit(run: () => void): void {
  const listener = (): void => {
    waiting.delete(listener);
    run();
  };
  waiting.add(listener);
}
