// Only a real click or key closes a popover or a dialog. One that the playback opens has missed those.

// A browser with no popovers ignores that part.
const OPEN = ':is(:modal,:popover-open:not([popover=manual i]))';

const controls = (button: Element, popUp: Element) =>
  ['popoverTargetElement', 'commandForElement'].some((name) => Reflect.get(button, name) === popUp);

/** Gives a function that closes what has opened since, if the browser would have for an event. */
export const watchPopUps = (near: Element) => {
  const tree = near.getRootNode() as ParentNode;
  const findOpen = () => [...tree.querySelectorAll<HTMLElement>(OPEN)];
  const earlier = findOpen();
  return (event: Event, path: Element[]) => {
    const isEscape = event.type === 'keydown' && (event as KeyboardEvent).key === 'Escape';
    if (!isEscape && event.type !== 'pointerdown') return;
    const opened = findOpen().filter((popUp) => !earlier.includes(popUp));
    for (const popUp of isEscape ? opened.slice(-1) : opened) {
      const isLeft = isEscape || !path.some((each) => each === popUp || controls(each, popUp));
      if (popUp.popover && isLeft) popUp.hidePopover();
      else if (isEscape && popUp instanceof HTMLDialogElement) popUp.close();
    }
  };
};
