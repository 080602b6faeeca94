// `start` with every feature that a plain element can need.
import { start as startInCore } from '../core/plain/start.js';
import { use } from '../core/use.js';
import { fragments } from '../features/fragments/index.js';
import { hints } from '../features/hints/index.js';
import { layout } from '../features/layout/index.js';
import { printing } from '../features/printing/index.js';
import { recovery } from '../features/recovery/index.js';
import { replay } from '../features/replay/index.js';

export const useWithPlain = () => use(fragments, hints, layout, printing, recovery, replay);

/**
 * Brings the `data-bide` elements in `root` to life, now and whenever they appear. Stopping ends
 * their lives, as removing them would.
 */
export const start: typeof startInCore = (root) => {
  useWithPlain();
  return startInCore(root);
};
