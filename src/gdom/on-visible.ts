import type { Stop } from '../strategy/stop.js';
import { watchView } from '../triggers/view.js';

/** Reports whether an element is in view, now and on each change. `onlyOnce` stops once it is. */
export const onVisible = <Target extends Element, Metadata = undefined>(
  element: Target,
  callback: (isIntersecting: boolean, element: Target, metadata: Metadata) => void,
  options?: { onlyOnce?: boolean } | null,
  metadata?: Metadata,
): Stop => {
  let reported: boolean;
  const stop = watchView('', element, (inView) => {
    if (inView && options?.onlyOnce) stop();
    // The observer repeats itself whenever someone else starts to watch the element.
    if (inView !== reported) callback((reported = inView), element, metadata as Metadata);
  });
  return stop;
};
