// A handler that is told of an old act may move the focus, though the visitor has moved it since.
import { captureAt } from '../../support/listen.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { focusedNear } from '../../support/tree.js';

// In ms. A handler may wait this long, as for a transition, before it moves the focus.
const LONGEST_DELAY = 500;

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
  const stop = () => stopAll(stops);
  const onMoved = () => {
    stop();
    restore();
  };
  const onAct = (event: Event) => (event as Partial<KeyboardEvent>).key?.length === 1 || stop();
  const stops: Stop[] = [
    after(LONGEST_DELAY, stop),
    captureAt(document, ['focusin'], onMoved),
    captureAt(document, ['pointerdown', 'keydown'], onAct),
  ];
};
