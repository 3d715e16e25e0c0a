// Keeps the keyboard's place when what had the focus goes away: a deleted row, or a button whose work is done.

const isShown = (element: Element | null): element is HTMLElement =>
  element instanceof HTMLElement && element.checkVisibility();

/** The element, then what stands in for it, nearest first. Never another control, which a second Enter would press. */
function standIns(element: Element | null): (Element | null)[] {
  if (!element || element === document.body) return [];
  const neighbours = element.matches('tr, li')
    ? [element.nextElementSibling, element.previousElementSibling]
    : [];
  return [element, ...neighbours, ...standIns(element.parentElement)];
}

/** Gives a function that brings the focus back here, or as near as is left, unless it has found a place meanwhile. */
export function rememberFocus(): () => void {
  const places = standIns(document.activeElement);
  return () => {
    if (document.activeElement !== document.body) return;
    const place = places.find(isShown) ?? document.querySelector('h1');
    if (!place) return;
    if (place.tabIndex < 0) place.tabIndex = -1;
    place.focus({ preventScroll: true });
  };
}

export function keepFocus(): void {
  let last: { element: EventTarget | null; restore: () => void } | undefined;
  document.addEventListener(
    'focusin',
    ({ target }) => (last = { element: target, restore: rememberFocus() }),
  );
  new MutationObserver(() => {
    // A dialog that closes has the first say, as it knows what opened it.
    if (last?.element instanceof Node && !last.element.isConnected) setTimeout(() => last?.restore());
  }).observe(document.body, { childList: true, subtree: true });
}
