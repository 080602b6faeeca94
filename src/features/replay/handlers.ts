import type { NewListener } from './new-listeners.js';

/**
 * Notes the `onclick` and the like on these targets. Gives a function that finds those that have
 * been set since, which `addEventListener` never hears of.
 */
export const watchHandlers = (targets: EventTarget[], types: string[]) => {
  const handlerOf = (target: EventTarget, type: string): unknown =>
    Reflect.get(target, `on${type}`);
  const slots = [...new Set(targets)].flatMap((target) =>
    types.map((type) => ({ target, type, earlier: handlerOf(target, type) })),
  );
  return (): NewListener[] =>
    slots.flatMap(({ target, type, earlier }) => {
      const handler = handlerOf(target, type);
      if (handler === earlier || typeof handler !== 'function') return [];
      const callback = (event: Event) =>
        handler.call(target, event) === false && event.preventDefault();
      return { target, type, callback, options: { capture: false } };
    });
};
