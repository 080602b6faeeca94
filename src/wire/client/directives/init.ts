import { runFor } from '../actions.js';
import type { Bind } from '../bindings.js';
import { componentOf } from '../component.js';
import { parseAction } from '../literals.js';

// Otherwise arguments that change with each render would call it for ever.
const done = new WeakSet<Element>();

/** `wire:init`: runs an action once, when the element appears. */
export const bindInit: Bind = ({ element, value }) => {
  if (done.has(element)) return;
  done.add(element);
  void runFor(element, componentOf(element), parseAction(value || '$refresh'));
};
