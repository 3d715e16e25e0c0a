// A click goes to the control that was aimed at, though the screen may move under the pointer: a press leaves a box,
// whose saving or refusal redraws the screen before the release, or before the second half of a double click.

const CONTROLS = 'a, button, input, label, select, summary, textarea';
/** The others act on the press, and a list of the system would keep the release to itself. */
const CLICKED = 'a, button, label, summary, [type=checkbox], [type=radio]';

let press: Promise<void> = Promise.resolve();
let release = (): void => {};
let aimedAt: Element | null = null;
let isStray = false;

const controlAt = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest(CONTROLS) : null;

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
  const control = controlAt(target);
  if (button !== 0 || !control || !control.matches(CLICKED)) return;
  const held = new AbortController();
  release = () => held.abort();
  press = new Promise((resolve) => (held.signal.onabort = () => resolve()));
  follow(control, pointerId, held.signal);
}

function aim(event: MouseEvent): void {
  const control = controlAt(event.target);
  if (event.detail <= 1) aimedAt = control;
  isStray = control !== aimedAt;
  dropIfStray(event);
}

/** A repeated press on another control neither takes the focus nor acts. A key's click has a count of 0. */
function dropIfStray(event: MouseEvent): void {
  if (!isStray || event.detail <= 1) return;
  event.preventDefault();
  event.stopPropagation();
}

window.addEventListener('mousedown', aim, true);
window.addEventListener('click', dropIfStray, true);
window.addEventListener('pointerdown', hold, true);
// The click follows the release, in the same task.
for (const end of ['pointerup', 'pointercancel'])
  window.addEventListener(end, () => setTimeout(release), true);
window.addEventListener('blur', () => release());

/** For an update that may replace the pressed control, which no click would then reach. */
export function afterAnyPress(update: () => void): void {
  void press.then(update);
}
