// A property that was set on a custom element before its upgrade is its own, and hides the setter of its class.
import type { Start } from '../../core/island/island.js';
import { customNameOf } from '../../core/plain/custom-element.js';

export const withSetters = (element: Element, start: Start) => {
  // The constructor may write to them too.
  const properties = customNameOf(element) ? Object.entries(element) : [];
  const starting = start();
  for (const [key, value] of properties.filter(([key]) => key in Object.getPrototypeOf(element))) {
    Reflect.deleteProperty(element, key);
    Reflect.set(element, key, value);
  }
  return starting;
};
