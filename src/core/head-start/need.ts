// Whether a lazy element is needed, as far as no later script is likely to change that.
import { readUnlessBare } from '../../support/attributes.js';
import type { Stop } from '../../support/stop.js';
import { arm } from '../language/arm.js';
import { parse } from '../triggers/parse.js';
import { triggerNamed } from '../triggers/registry.js';

export const LAZY = '[x-load],[data-bide]';
// These tell of a state, which the real triggers will find too. An event would be over by then.
const LASTING = /^(eager|immediate|visible|media|save-data)$/;
// With these, Alpine may hide an element before it has been seen.
const HIDING_ATTRIBUTE = /^x-(show|bind$)|^(x-bind)?:(hidden|class|style|open)/;

/** A class that is bound on the body is for a theme or the like. */
const mayHide = (element: Element | null): boolean =>
  element !== null &&
  element !== document.body &&
  (element.getAttributeNames().some((name) => HIDING_ATTRIBUTE.test(name)) ||
    mayHide(element.parentElement));

/** The browser may have yet to scroll to an anchor, or to where the visitor was before. */
const opensAtTop = () => {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !location.hash && entry?.type === 'navigate';
};

/** Calls back once the expressions of an element, and of the lazy elements around it, are met. */
export const whenNeeded = (
  element: Element | null | undefined,
  bare: string | undefined,
  stops: Stop[],
  onNeeded: () => void,
) => {
  if (!element) return onNeeded();
  const { parentElement } = element;
  const isAlpine = element.hasAttribute('x-load');
  const expression = isAlpine
    ? readUnlessBare(element, 'x-load') || bare
    : readUnlessBare(element, 'data-bide');
  if (typeof expression !== 'string') return;
  // A lazy component's own directives run only once it has been seen.
  const isViewInDoubt = mayHide(isAlpine ? parentElement : element) || !opensAtTop();
  const onMet = () => whenNeeded(parentElement?.closest(LAZY), bare, stops, onNeeded);
  try {
    const armed = arm(parse(expression), onMet, ({ name, argument }, fire) => {
      const counts = LASTING.test(name) && !(name === 'visible' && isViewInDoubt);
      return counts ? triggerNamed(name)?.arm(fire, { element, argument }) : undefined;
    });
    stops.push(armed.stop);
  } catch {
    // It may use a trigger that the page has yet to define.
  }
};
