// Bide's script arrives well before the site's bundle. It uses that time to fetch what is sure to be needed.
import { listenOnWindow } from '../../support/listen.js';
import { whenParsed } from '../../support/parsed.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { islandsAt } from '../island/registry.js';
import { LAZY, whenNeeded } from './need.js';

/** An expression that the head start never takes for met, for an empty `x-load` that it is to leave alone. */
export const NEVER_EARLY = 'event';

// In ms. If the site's scripts are here already, they run within this, and there is no time to use.
const GRACE = 20;
// What is needed first is near the top, and arming thousands twice would cost more than it gains.
const MOST_ELEMENTS = 200;

/**
 * Preloads from when the document is parsed until the page has loaded. Call it as the script runs.
 * @param urlOf An element's module, if no later script can give its URL another meaning.
 * @param bare What an empty `x-load` is taken for, since the page has yet to say what it means.
 */
export const takeHeadStart = <Module>(
  urlOf: (element: Element) => Module | false | null | undefined,
  preload: (module: Module, script: HTMLScriptElement | null) => unknown,
  bare: string,
) => {
  const own = document.currentScript as HTMLScriptElement | null;
  const stops: Stop[] = [];

  const look = () => {
    for (const element of [...document.querySelectorAll(LAZY)].slice(0, MOST_ELEMENTS)) {
      const url = urlOf(element);
      // An element that the runtime has found is left to that.
      if (url) whenNeeded(element, bare, stops, () => islandsAt(element)[0] ?? preload(url, own));
    }
  };
  if (document.readyState === 'complete') return;
  stops.push(listenOnWindow(['load'], () => stopAll(stops)));
  // Only then are all the page's own import maps there.
  whenParsed(() => stops.push(after(GRACE, look)));
};
