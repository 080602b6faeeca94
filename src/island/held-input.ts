import { stopAll, type Stop, type Stops } from '../strategy/stop.js';
import { listen } from '../triggers/listen.js';
import { after } from '../triggers/timer.js';
import type { Island } from './island.js';
import { TOUCHED } from './queue.js';

const PATIENCE = 3000;

/** Holds clicks and submits inside a loading island. Stopping delivers them, in order. */
export const holdInput = (island: Island): Stop => {
  const replays: Stops = [];
  let overdue: boolean;

  const hold = (event: Event) => {
    const target = event.target as HTMLFormElement;
    const click = event as MouseEvent;
    const control = target.closest('label')?.control ?? target;
    // A box ticks at once, and its handlers get an event that does not tick it again.
    const isTick = control.closest('[type=checkbox],[type=radio]');
    const worksWithoutScript =
      target.closest('a[href],form[action]') && !target.closest('[type=button]');
    if (
      !island.host.contains(target) ||
      // An enclosing island holds it already.
      event.cancelBubble ||
      click.ctrlKey ||
      click.metaKey ||
      click.shiftKey ||
      click.altKey ||
      // Browsers open pickers and tabs only for a real click.
      control.closest('[type=file],[target=_blank]') ||
      (overdue && worksWithoutScript)
    ) {
      return;
    }
    if (!isTick) event.preventDefault();
    event.stopPropagation();
    island.rank = TOUCHED;
    replays.push(() => {
      // A form that only script handles would reload the page, and lose what was typed.
      const isDeadForm = island.failure && !worksWithoutScript && target.closest('form');
      if (island.host.isConnected && !isDeadForm) {
        if (event.type === 'submit') target.requestSubmit((event as SubmitEvent).submitter);
        else target.dispatchEvent(new (isTick ? Event : MouseEvent)('click', event));
      }
    });
  };

  const stops = [
    // On the document, so that it hears the very click that met an `interaction` further in.
    listen(['click', 'submit'], hold, document),
    // What cannot go its native way is held again.
    after(() => {
      overdue = true;
      stopAll(replays);
    }, PATIENCE),
    () => stopAll(replays),
  ];
  return () => stopAll(stops);
};
