import { subscribe } from './shared-source.js';
import type { Trigger } from './types.js';

export const media: Trigger = (fire, { argument }) => {
  // A bare feature needs brackets and `print` must have none. A list ignores whichever is invalid.
  const list = matchMedia(`${argument},(${argument})`);
  return list.matches
    ? fire()
    : subscribe(list.media, window, fire, (emit) => {
        list.onchange = (event) => emit(window, event);
        return { disconnect: () => (list.onchange = null) };
      });
};
