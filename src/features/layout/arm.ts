// What arming a trigger gains from knowing of the page's lazy elements.
import type { Hook } from '../../core/points.js';
import { triggers } from '../../core/triggers/registry.js';
import type { Trigger } from '../../core/triggers/types.js';
import { subscribeFor } from '../../support/by-target.js';
import { isHiddenUntilStart } from './self-showing.js';

/** With one argument, these are met for all elements at once. A bare `event` is for one. */
const SAME_FOR_ALL = /^(idle |media |event .)/;
const LOOKS_AT_ITSELF = /^visible (?!#)/;

export const arm: Hook<'arm'> = (next, fire, context, name) => {
  const { element, argument } = context;
  const key = `${name} ${argument}`;
  if (LOOKS_AT_ITSELF.test(key) && isHiddenUntilStart(element)) return fire();
  // A page's own trigger of that name has no `accepts`.
  if (!SAME_FOR_ALL.test(key) || !triggers().get(name)?.accepts) return next(fire, context, name);
  return subscribeFor(key, key, fire, (emit) => {
    let stop: ReturnType<Trigger>;
    return {
      observe: () => (stop ??= next((event) => emit(key, event), context, name)),
      disconnect: () => stop?.(),
    };
  });
};
