// `x-modelable` ties an Alpine component's property to the `x-model` on its element.
import type { Accessors, Alpine } from '../alpine.js';
import { sync } from '../bindings.js';

/** What `wire:model` offers on each such element, in place of an `x-model`. */
export const models = new WeakMap<Element, Accessors>();

export const isModelable = (element: Element) => element.hasAttribute('x-modelable');

export const tieModelables = (alpine: Alpine) =>
  alpine.interceptInit((element) => {
    // A morph has Alpine run a copy of the element, which shares the live one's data.
    if (!element.isConnected) return;
    if (!element.getAttributeNames().some((name) => /^wire:model\b/.test(name))) return;
    // Alpine may come to a new element first, and its components look for the model as they start.
    if (!isModelable(element)) return sync(element);
    // This one is read a microtask later.
    const model: Accessors = {
      get: () => models.get(element)?.get(),
      set: (value) => models.get(element)?.set(value),
    };
    alpine.bind(element, { 'x-model': () => model });
  });
