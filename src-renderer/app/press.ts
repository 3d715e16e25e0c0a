// Pressing a control leaves a box, whose saving or refusal may move that control before the release.

const CONTROLS = 'a, button, input, label, select, summary, textarea';
/** The others act on the press, and a list of the system would keep the release to itself. */
const CLICKED = 'a, button, label, summary, [type=checkbox], [type=radio]';

let press: Promise<void> = Promise.resolve();
let release = (): void => {};

/** The click goes to the control wherever that has moved, unless the pointer leaves the place where it was. */
function follow(control: Element, pointerId: number, signal: AbortSignal): void {
  const { left, right, top, bottom } = control.getBoundingClientRect();
  const leave = ({ x, y }: PointerEvent): void => {
    const isAway = x < left - 1 || x > right || y < top - 1 || y > bottom;
    if (isAway && control.hasPointerCapture(pointerId)) control.releasePointerCapture(pointerId);
  };
  control.setPointerCapture(pointerId);
  window.addEventListener('pointermove', leave, { signal });
}

function hold({ button, target, pointerId }: PointerEvent): void {
  release();
  const control = target instanceof Element && target.closest(CONTROLS);
  if (button !== 0 || !control || !control.matches(CLICKED)) return;
  const held = new AbortController();
  release = () => held.abort();
  press = new Promise((resolve) => (held.signal.onabort = () => resolve()));
  follow(control, pointerId, held.signal);
}

window.addEventListener('pointerdown', hold, true);
// The click follows the release, in the same task.
for (const end of ['pointerup', 'pointercancel'])
  window.addEventListener(end, () => setTimeout(release), true);
window.addEventListener('blur', () => release());

/** For an update that may replace the pressed control, which no click would then reach. */
export function afterAnyPress(update: () => void): void {
  void press.then(update);
}
