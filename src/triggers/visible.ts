import { stopAll, type Stops } from '../strategy/stop.js';
import { after } from './timer.js';
import type { Trigger } from './types.js';
import { watchView } from './view.js';

const display = (element: Element) => getComputedStyle(element).display;

export const visible: Trigger = (fire, { element, argument }) => {
  const margin = argument.replace(/\d(?!\S)/g, '$&px');
  const stops: Stops = [];

  const observe = (target: Element) =>
    stops.push(
      watchView(margin, target, (inView) => {
        // Alpine lifts `x-cloak` only once the element has started, so it cannot be waited for.
        if (inView || target.matches('[x-cloak]')) fire();
        // Such an element has no box and never intersects, so its children stand in for it.
        else if (display(target) === 'contents') {
          // They may be replaced at any time.
          stops.push(
            after(() => {
              stopAll(stops);
              observe(element);
            }, 200),
          );
          const children = [...target.children].filter((child) => display(child) !== 'none');
          if (!children.map(observe)[0]) fire();
        }
      }),
    );

  observe(element);
  return () => stopAll(stops);
};
