const doubleTapMs = 500;

let actedAt = Number.NEGATIVE_INFINITY;

/** For a button that changes what lies under the pointer: the second click of a double click does nothing. */
export function onFirstClick(act: () => void): (event: MouseEvent) => void {
  return ({ detail, timeStamp }) => {
    // Not every touch screen counts taps. A click from the keyboard has a count of 0.
    const isSecondTap = detail === 1 && timeStamp - actedAt < doubleTapMs && matchMedia("(pointer: coarse)").matches;
    if (detail > 1 || isSecondTap) return;
    actedAt = timeStamp;
    act();
  };
}

/** Moves the focus once the page has been drawn again, for a button that has removed itself. */
export function focusNext(selector: string): void {
  setTimeout(() => document.querySelector<HTMLElement>(selector)?.focus());
}
