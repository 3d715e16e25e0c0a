// Keeps the keyboard's place when what had the focus goes away: a deleted row, or a button whose work is done.
import { tick } from 'svelte';

type Places = (Element | null)[];

/** Where the focus was last, and where each dialog was opened from. */
let lastPlaces: Places = [];
const openedFrom = new WeakMap<Element, Places>();

/** The element, then what stands in for it, nearest first. Never another control, which a second Enter would press. */
function placesOf(element: Element | null): Places {
  if (!element || element === document.body) return [];
  const neighbours = element.matches('tr, li, .stack > *')
    ? [element.nextElementSibling, element.previousElementSibling].filter(
        (neighbour) => !neighbour?.matches('button, a, input, select, textarea, dialog'),
      )
    : [];
  return [element, ...neighbours, ...(openedFrom.get(element) ?? placesOf(element.parentElement))];
}

const isShown = (element: Element | null): element is HTMLElement =>
  element instanceof HTMLElement && element.checkVisibility();

function restore(places: Places): void {
  if (document.activeElement !== document.body) return;
  const place = places.find(isShown) ?? document.querySelector('h1');
  if (!place) return;
  if (place.tabIndex < 0 && !place.hasAttribute('tabindex')) {
    place.tabIndex = -1;
    // Or a click on its text would give it the focus ever after. It stays active if only the window is left.
    place.onblur = () => {
      if (document.activeElement !== place) place.removeAttribute('tabindex');
    };
  }
  place.focus({ preventScroll: true });
}

/** Call it before a dialog shows. It gives what takes the focus back once the dialog has gone. */
export function rememberOpener(dialog: HTMLDialogElement): () => void {
  const places = lastPlaces;
  openedFrom.set(dialog, places);
  return () => queueMicrotask(() => restore(places));
}

export function keepFocus(): void {
  document.addEventListener('focusin', ({ target }) => (lastPlaces = placesOf(target as Element)));
  new MutationObserver(() => {
    // Later, as a new screen or dialog may take the focus itself.
    if (lastPlaces[0]?.isConnected === false) setTimeout(() => restore(lastPlaces));
  }).observe(document.body, { childList: true, subtree: true });
}

/** Brings the first field in error of the topmost dialog into view. */
export async function focusFault(): Promise<void> {
  await tick();
  const dialog = [...document.querySelectorAll('dialog[open]')].at(-1);
  const field = dialog?.querySelector<HTMLElement>('[aria-invalid]');
  field?.focus();
  field?.parentElement?.scrollIntoView({ block: 'nearest' });
}
