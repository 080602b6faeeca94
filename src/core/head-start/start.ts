// Bide's script arrives well before the site's bundle. It uses that time to fetch what is sure to be needed.
import { captureAt } from '../../support/listen.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { preloadUnpinned, type Preload } from './preload.js';
import { LAZY, whenNeeded } from './need.js';

// In ms. If the site's scripts are here already, they run within this, and there is no time to use.
const GRACE = 20;
// What is needed first is near the top, and arming thousands twice would cost more than it gains.
const MOST_ELEMENTS = 200;

export interface HeadStart {
  /** An element's module, if no later script can give its URL another meaning. */
  urlOf: (element: Element) => string | undefined;
  /** What an empty `x-load` is taken for. The page has yet to say what it means. */
  bare?: string;
  preload?: Preload;
}

/** Preloads from when the document is parsed until Alpine or the page starts. Call it as the script runs. */
export const takeHeadStart = ({ urlOf, bare, preload = preloadUnpinned }: HeadStart): Stop => {
  const own = document.currentScript as HTMLScriptElement | null;
  const stops: Stop[] = [];
  const stop = () => stopAll(stops);

  const look = () => {
    for (const element of [...document.querySelectorAll(LAZY)].slice(0, MOST_ELEMENTS)) {
      const url = urlOf(element);
      if (url) whenNeeded(element, bare, stops, () => preload(url, own));
    }
  };
  // Only once the document is parsed are all the page's own import maps there.
  const lookIfParsed = () => {
    stop();
    if (document.readyState === 'complete') return;
    stops.push(captureAt(document, ['readystatechange'], lookIfParsed));
    stops.push(captureAt(document, ['alpine:initialized', 'DOMContentLoaded'], stop));
    if (document.readyState === 'interactive') stops.push(after(GRACE, look));
  };
  lookIfParsed();
  return stop;
};
