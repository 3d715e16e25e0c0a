// Pressing a button leaves a box, which saves. If that moved the button before its release, the click would be lost.

let press: Promise<void> = Promise.resolve();
let release = (): void => {};

function hold({ button, target }: PointerEvent): void {
  release();
  // A list or a context menu of the system would keep the release to itself.
  if (button !== 0 || !(target instanceof Element) || !target.closest('button, summary, input')) return;
  press = new Promise((resolve) => (release = resolve));
}

window.addEventListener('pointerdown', hold, true);
// The click follows the release, in the same task.
for (const end of ['pointerup', 'pointercancel'])
  window.addEventListener(end, () => setTimeout(release), true);
window.addEventListener('blur', () => release());

export function afterAnyPress(update: () => void): void {
  void press.then(update);
}
