import { subscribe } from './shared-source.js';
import type { Trigger } from './types.js';

// Anything else is a bare feature, such as `min-width: 60em` or `hover`, and needs its brackets.
const WHOLE_QUERY = /^\s*(\(|not|only|all|screen|print)/i;

export const media: Trigger = (fire, { argument = '' }) => {
  const list = matchMedia(WHOLE_QUERY.test(argument) ? argument : `(${argument})`);
  return list.matches
    ? fire()
    : subscribe(list.media, window, fire, (emit) => {
        list.onchange = (event) => emit(window, event);
        return { disconnect: () => (list.onchange = null) };
      });
};
