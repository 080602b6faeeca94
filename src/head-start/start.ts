// Bide's script arrives well before the site's bundle. It uses that time to fetch what is sure to be needed.
import { preloadModule } from '../network/preload.js';
import { arm } from '../strategy/arm.js';
import type { Strategy } from '../strategy/types.js';
import { on } from '../support/on.js';
import { stopAll, type Stop } from '../support/stop.js';
import { after } from '../support/timers.js';
import { parse } from '../triggers/parse.js';
import { triggerNamed } from '../triggers/registry.js';
import { conditionsOf, firstLazyElements, mayBeHidden, type Candidate } from './candidates.js';

// In ms. If the site's scripts are here already, they run within this, and there is no time to use.
const GRACE = 20;
const MOST_ELEMENTS = 200;
// These tell of a state, which the real triggers will find too. An event would be over by then.
const LASTING = ['eager', 'immediate', 'visible', 'media', 'save-data'];

const tryParse = (expression: string) => {
  try {
    return parse(expression);
  } catch {
    // It may use a trigger that the page has yet to define.
    return undefined;
  }
};

const navigationEntry = () =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;

/** The browser may have yet to scroll to an anchor, or to where the visitor was before. */
const opensAtTop = () => !location.hash && navigationEntry()?.type === 'navigate';

const whenLasting = (strategy: Strategy, element: Element, onMet: () => void) =>
  arm(strategy, onMet, ({ name, argument }, fire) => {
    const isInDoubt = name === 'visible' && (!opensAtTop() || mayBeHidden(element));
    const counts = LASTING.includes(name) && !isInDoubt;
    return counts ? triggerNamed(name)?.arm(() => fire(), { element, argument }) : undefined;
  }).stop;

const whenNeeded = (element: Element, onNeeded: () => void): Stop[] => {
  const conditions = conditionsOf(element) ?? [];
  let unmetCount = conditions.length;
  return conditions.flatMap(({ element: each, expression }) => {
    const strategy = tryParse(expression);
    return strategy ? whenLasting(strategy, each, () => --unmetCount === 0 && onNeeded()) : [];
  });
};

/** Whether the page has a script that runs after this one, and so something to wait for. */
const isFollowed = (own: Element | null) => {
  const deferred = [...document.querySelectorAll('script[src]:is([defer],[type=module])')];
  return deferred.length > 0 && deferred.at(-1) !== own;
};

/** Preloads from when the document is parsed until Alpine or the page starts. Call it as the script runs. */
export const takeHeadStart = (...finders: ((elements: Element[]) => Candidate[])[]): Stop => {
  const own = document.currentScript as HTMLScriptElement | null;
  const stops: Stop[] = [];
  const stop = () => stopAll(stops);

  const look = () => {
    if (!isFollowed(own)) return;
    const elements = firstLazyElements(MOST_ELEMENTS);
    for (const { element, address } of finders.flatMap((find) => find(elements))) {
      stops.push(...whenNeeded(element, () => preloadModule(address, own)));
    }
  };
  const lookSoon = () => stops.push(after(GRACE, look));

  if (navigationEntry()?.domContentLoadedEventStart !== 0) return stop;
  // Only then are all the page's own import maps there.
  if (document.readyState === 'loading')
    stops.push(on(document, 'readystatechange', lookSoon, { once: true }));
  else lookSoon();
  stops.push(on(document, 'alpine:initialized', stop), on(document, 'DOMContentLoaded', stop));
  return stop;
};
