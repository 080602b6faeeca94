// A handler that is told of an old act must not undo what the visitor has done since.
import { captureAt } from '../../support/listen.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { focusedNear } from '../../support/tree.js';
import type { Entry } from './journal.js';

// In ms. A handler may wait this long, as for a transition, before it moves the focus.
const LONGEST_DELAY = 500;
// A browser with no popovers ignores that part.
const OPEN = ':is(:modal,:popover-open:not([popover=manual i]))';

/** Notes where the focus is, and gives the way to put it back there. */
export const saveFocus = (near: Node): Stop => {
  const focusedNow = () => focusedNear(near) ?? focusedNear(document);
  const saved = focusedNow();
  return () => {
    if (!saved?.isConnected || focusedNow() === saved) return;
    if (saved === document.body) focusedNow()?.blur();
    else saved.focus({ preventScroll: true });
  };
};

/** Puts the focus back once more if it is soon moved, unless the visitor does more than type. */
export const guardFocus = (restore: Stop) => {
  const stop = captureAt(document, ['focusin', 'pointerdown', 'keydown'], (event) => {
    if ((event as Partial<KeyboardEvent>).key?.length !== 1) stopAll(stops);
    if (event.type === 'focusin') restore();
  });
  const stops = [stop, after(LONGEST_DELAY, stop)];
};

const controls = (button: Element, popUp: Element) =>
  ['popoverTargetElement', 'commandForElement'].some((name) => Reflect.get(button, name) === popUp);

/** Only a real press or Escape closes a popover or a dialog. Gives a function that does, for those that open from now on. */
export const watchPopUps = (near: Element) => {
  const findOpen = () => [...(near.getRootNode() as Document).querySelectorAll<HTMLElement>(OPEN)];
  const earlier = findOpen();
  return ({ event, path }: Entry) => {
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
