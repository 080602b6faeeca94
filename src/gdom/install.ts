import * as helpers from './helpers.js';
import { setBase } from './resources.js';

/** `window`, once `installGDom` has run. */
export type GDom = Window &
  typeof globalThis &
  typeof helpers & {
    /** Whether this is the first page of a visit. */
    ftr: boolean;
    /** When the runtime started, in ms since the epoch. */
    _s_time: number;
  };

/** Puts the helpers on `window`. `base` is the path that the site is served under. Default: `/`. */
export const installGDom = (base?: string): GDom => {
  const gDom = Object.assign(window as GDom, helpers);
  setBase(base);
  gDom._s_time ??= Date.now();
  let hasVisited: unknown;
  try {
    hasVisited = sessionStorage.bide;
    sessionStorage.bide = 1;
  } catch {
    // With storage blocked, no earlier page is known.
  }
  gDom.ftr ??= !hasVisited;
  return gDom;
};
