// A property that was set on a custom element before its upgrade is its own, and hides the setter of its class.
import { customNameOf } from '../../core/plain/custom-element.js';

export const withSetters = <Result>(element: Element, start: () => Result) => {
  // The constructor may write to them too.
  const properties = customNameOf(element) ? Object.entries(element) : [];
  const starting = start();
  for (const [key, value] of properties.filter(([key]) => key in Object.getPrototypeOf(element))) {
    Reflect.deleteProperty(element, key);
    Reflect.set(element, key, value);
  }
  return starting;
};
