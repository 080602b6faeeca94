import { displayOf } from '../../support/position.js';
import type { Trigger, TriggerDefinition } from './types.js';

export const withUnits = (margin: string) => margin.replace(/\d(?!\S)/g, '$&px');

/** With no box, or with none until its own start, an element would wait for ever. */
const cannotBeSeen = (element: Element) =>
  displayOf(element) === 'contents' ||
  (element.matches('[x-load]:is([x-cloak],[x-show]),:not(:defined)') &&
    displayOf(element) === 'none');

export const watchOwnBox: Trigger = (fire, { element, argument }) => {
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.pop()?.isIntersecting || cannotBeSeen(element)) fire();
    },
    { rootMargin: withUnits(argument) },
  );
  observer.observe(element);
  return () => observer.disconnect();
};

export const visible: TriggerDefinition = {
  accepts: /^(#\S+(\s+|$))?(-?(\d*\.)?\d+(px|%)?(\s+|$)){0,4}$/i,
  arm: watchOwnBox,
};
