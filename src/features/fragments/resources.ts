import type { Island } from '../../core/island/island.js';
import type { Download } from '../../core/network/download.js';
import { remember } from '../../support/remember.js';
import type { Fragment } from './fragment.js';

/** What one life of an element with content holds. */
interface Resources {
  /** Ends the fragment's download. */
  controller?: AbortController;
  /** So that the real load finds what a prefetch got. */
  fragments?: Map<string, Download<Fragment>>;
  /** The fragment that is in the element. */
  fragment?: Fragment;
  /** Whether the placeholder has given way to the content. */
  isFilled?: boolean;
  /** The content's scripts, if they take time. */
  scripts?: Promise<void>;
  /** Whether the browser's cache must check with the server. */
  isReloaded?: boolean;
  /** The reload that counts. It overtakes any before it. */
  reload?: object;
}

const byIsland = new WeakMap<Island, Resources>();

export const resourcesOf = (island: Island) => remember(byIsland, island, (): Resources => ({}));

/** Undefined for an island that has no content. */
export const resourcesIfAny = (island: Island) => byIsland.get(island);

/** Aborted when the island's life ends, or from the start if it has ended. */
export const signalOf = (island: Island) => {
  const controller = (resourcesOf(island).controller ??= new AbortController());
  if (island.phase === 'ended') controller.abort();
  return controller.signal;
};
