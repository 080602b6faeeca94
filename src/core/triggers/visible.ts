import { displayOf } from '../../support/position.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { watchView } from '../../support/view.js';
import { showsItself } from './self-showing.js';
import type { Trigger, TriggerDefinition } from './types.js';

const withUnits = (margin: string) => margin.replace(/\d(?!\S)/g, '$&px');

/** What is drawn in an element's place. */
const childrenOf = (parent: Element) =>
  parent instanceof HTMLSlotElement
    ? parent.assignedElements({ flatten: true })
    : [...(parent.shadowRoot ?? parent).children];

const arm: Trigger = (fire, { element, argument }) => {
  const margin = withUnits(argument);
  const stops: Stop[] = [];

  const observe = (target: Element) => {
    const stop = watchView(target, margin, (isInView) => {
      if (isInView) return fire();
      const display = displayOf(target);
      // It could never be seen before its start.
      if (display === 'none' && target === element && showsItself(element)) fire();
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

export const visible: TriggerDefinition = {
  accepts: /^(-?(\d*\.)?\d+(px|%)?(\s+|$)){0,4}$/i,
  arm,
};
