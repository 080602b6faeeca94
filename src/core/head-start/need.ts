// Whether a lazy element is needed, as far as no later script is likely to change that.
import { readUnlessBare } from '../../support/attributes.js';
import type { Stop } from '../../support/stop.js';
import { arm } from '../language/arm.js';
import { armTrigger } from '../triggers/arm-triggers.js';
import { parse } from '../triggers/parse.js';

export const LAZY = '[x-load],[data-bide]';
// These tell of a state, which the real triggers will find too. An event would be over by then.
const LASTING = ['eager', 'immediate', 'media', 'save-data'];

// With these, Alpine may hide an element before it has been seen.
const HIDING_ATTRIBUTE = /^x-(show|bind$)|:(hidden|class|style|open)/;

/** The browser may have yet to scroll to an anchor, or to where the visitor was before. */
const opensAtTop = () => {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !location.hash && entry?.type === 'navigate';
};

/** A lazy component's own directives run only once it has been seen. */
const mayBeHidden = (element: Element) =>
  !element.hasAttribute('x-load') &&
  element.getAttributeNames().some((name) => HIDING_ATTRIBUTE.test(name));

/** Whether what is in view now will be so once the page has started. A class on the body is for a theme. */
const staysInView = (element: Element | null): boolean =>
  element && element !== document.body
    ? !mayBeHidden(element) && staysInView(element.parentElement)
    : opensAtTop();

/** Calls back once the expressions of an element, and of the lazy elements around it, are met. */
export const whenNeeded = (
  element: Element | null | undefined,
  bare: string,
  stops: Stop[],
  onNeeded: () => void,
) => {
  if (!element) return onNeeded();
  const expression =
    readUnlessBare(element, 'data-bide') ?? (readUnlessBare(element, 'x-load') || bare);
  const onMet = () => whenNeeded(element.parentElement?.closest(LAZY), bare, stops, onNeeded);
  try {
    const armed = arm(parse(expression), onMet, ({ name, argument }, fire) => {
      const counts = name === 'visible' ? staysInView(element) : LASTING.includes(name);
      if (counts) return armTrigger(fire, { element, argument }, name);
    });
    stops.push(armed.stop);
  } catch {
    // It may use a trigger that the page has yet to define.
  }
};
