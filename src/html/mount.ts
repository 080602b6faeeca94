import { download, type Downloads } from '../network/download.js';
import { importFunction, isFetchFailure } from '../network/module.js';
import type { Stop } from '../strategy/stop.js';

export interface MountContext {
  /** The event that met the expression, if one did. */
  trigger?: Event;
  /** Aborted when the element is removed. */
  signal: AbortSignal;
}

/** What a `data-bide-src` module exports. It may return a clean-up, which runs on removal. */
export type Mount<Props = Record<string, unknown>, Host extends Element = HTMLElement> = (
  element: Host,
  props: Props,
  context: MountContext,
) => Stop | void | Promise<Stop | void>;

const downloads: Downloads<Mount<unknown, Element>> = new Map();

/** Imports the default export of `file.js`, or the one that `file.js#Name` names. */
export const importMount = (source: string) => {
  const [file = '', hash] = source.trim().split('#');
  const name = hash || 'default';
  const base = document.baseURI;
  return download(
    downloads,
    `${base} ${source}`,
    () => importFunction(new URL(file, base).href, name, (exports) => exports[name]),
    isFetchFailure,
  );
};
