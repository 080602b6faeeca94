import { stopAll, type Stop, type Stops } from '../strategy/stop.js';
import { listen } from '../triggers/listen.js';
import { after } from '../triggers/timer.js';
import { isAlive, type Island } from './island.js';
import { TOUCHED } from './queue.js';

const PATIENCE = 3000;

/** Holds clicks and submits inside a loading island. Stopping delivers them, in order. */
export const holdInput = (island: Island): Stop => {
  const replays: Stops = [];
  const deadline = Date.now() + PATIENCE;

  const hold = (event: MouseEvent & SubmitEvent) => {
    const target = event.composedPath()[0] as HTMLFormElement;
    if (
      !event.composedPath().includes(island.host) ||
      // An enclosing island holds it already.
      event.cancelBubble ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      event.altKey ||
      // Browsers open pickers and tabs only for a real click.
      target.closest('[type=file],[target=_blank]')
    ) {
      return;
    }
    // A box ticks at once, and its handlers later get an event that does not tick it again.
    const isTick = target.closest('[type=checkbox],[type=radio],label');
    const worksWithoutScript =
      target.closest('a[href],form[action]') && !target.closest('[type=button]');

    if (worksWithoutScript) {
      if (Date.now() >= deadline) return;
      // What cannot go its native way by then is held again.
      stops.push(after(() => stopAll(replays), deadline - Date.now()));
    }
    if (!isTick) event.preventDefault();
    event.cancelBubble = true;
    island.rank = TOUCHED;
    replays.push(() => {
      // After a failure, a form that only script handles would reload the page and lose its text.
      if (isAlive(island) && (worksWithoutScript || !island.failure || !target.closest('form'))) {
        if (event.type === 'submit') target.requestSubmit(event.submitter);
        else target.dispatchEvent(new (isTick ? Event : MouseEvent)('click', event));
      }
    });
  };

  const stops = [
    // On the document, so that it hears the very click that met an `interaction` further in.
    listen(['click', 'submit'], hold as EventListener, document),
    () => stopAll(replays),
  ];
  return () => stopAll(stops);
};
