import { runFor } from '../actions.js';
import type { Bind } from '../bindings.js';
import { componentOf } from '../component.js';
import { parseAction } from '../literals.js';
import { checkModifiers, durationOf } from './modifiers.js';

const isInView = (element: Element) => {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
};

/** `wire:poll`: runs an action at an interval, while someone could see the result. */
export const bindPoll: Bind = (directive, stops) => {
  const { element, modifiers, value } = directive;
  const component = componentOf(element);
  const action = parseAction(value || '$refresh');
  checkModifiers(directive, /^(keep-alive|visible)$/);
  // A slow server must not have polls pile up.
  let isAsking = false;
  const interval = setInterval(
    async () => {
      if (
        isAsking ||
        !navigator.onLine ||
        (document.hidden && !modifiers.includes('keep-alive')) ||
        (modifiers.includes('visible') && !isInView(element))
      ) {
        return;
      }
      isAsking = true;
      await runFor(element, component, action);
      isAsking = false;
    },
    durationOf(directive) || 2000,
  );
  stops.push(() => clearInterval(interval));
};
