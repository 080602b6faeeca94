import { alpine } from './instance.js';

const registered = new Set<string>();

/** Whether `Alpine.data` has a component. Alpine shows those only to the expression of an `x-data`. */
export const isRegistered = (name: string) => {
  if (!registered.has(name)) {
    alpine().bind(document.createElement('div'), {
      [alpine().prefixed('data')]() {
        if (name in this) registered.add(name);
      },
    });
  }
  return registered.has(name);
};
