// `visible` for elements with no box of their own, and inside scrolling panes.
import { displayOf } from '../../support/position.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { watchView } from '../../support/view.js';
import type { Trigger } from '../../core/triggers/types.js';
import { withUnits } from '../../core/triggers/visible.js';

const SHOWN_BY_START = '[x-cloak],:not(:defined)';

/** What is drawn in an element's place. */
const childrenOf = (parent: Element) =>
  parent instanceof HTMLSlotElement
    ? parent.assignedElements({ flatten: true })
    : [...(parent.shadowRoot ?? parent).children];

export const visible: Trigger = (fire, { element, argument }) => {
  const margin = withUnits(argument);
  const stops: Stop[] = [];

  const observe = (target: Element) => {
    const stop = watchView(target, margin, (isInView) => {
      if (isInView) return fire();
      const display = displayOf(target);
      // It could never be seen before its start.
      if (display === 'none' && target === element && element.matches(SHOWN_BY_START)) fire();
      else if (display === 'contents') observeChildren(target);
    });
    stops.push(stop);
  };

  /** An element with `display: contents` has no box, so it never intersects. Its children do. */
  const observeChildren = (parent: Element) => {
    const children = childrenOf(parent);
    const isEmpty = children.every((child) => displayOf(child) === 'none');
    if (isEmpty) return fire();
    children.forEach(observe);
    const observer = new MutationObserver(observeAfresh);
    observer.observe(parent.shadowRoot ?? parent, { childList: true });
    stops.push(() => observer.disconnect());
  };

  const observeAfresh = () => {
    stopAll(stops);
    observe(element);
  };

  observe(element);
  return () => stopAll(stops);
};
