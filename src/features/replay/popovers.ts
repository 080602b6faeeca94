// Only a real click or key closes a popover. One that a held click opens has missed those.

const isDismissible = (popover: Element) =>
  popover.getAttribute('popover')?.toLowerCase() !== 'manual';

/** The popover that a button shows and hides. */
export const popoverOf = (button?: Element) => {
  const { popoverTargetElement, commandForElement } = (button ?? {}) as Record<
    string,
    HTMLElement | undefined
  >;
  const target = popoverTargetElement ?? commandForElement;
  return target?.hasAttribute('popover') && isDismissible(target) ? target : undefined;
};

/** Closes those of these popovers that the browser would have closed for this event. */
export const dismiss = (popovers: Set<HTMLElement>, event: Event, path: Element[]) => {
  const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
  // A click by key or by script has no count.
  const isByPointer = event.type === 'click' && (event as MouseEvent).detail > 0;
  for (const popover of popovers) {
    const isInside = path.some((element) => element === popover || popoverOf(element) === popover);
    if (!isEscape && !(isByPointer && !isInside)) continue;
    popovers.delete(popover);
    if (popover.matches(':popover-open')) popover.hidePopover();
  }
};
