import type { Stop } from '../../support/stop.js';
import { isPinned } from '../network/import-url.js';
import { functionIn, withModule } from '../network/module.js';
import { loaderNamed, type ModuleIndex } from '../network/named-modules.js';
import type { Source } from '../network/types.js';
import { isUrlLike, resolveUrl } from '../network/url.js';
import { through } from '../points.js';
import { shared } from '../record.js';
import { mountOfCustom } from './custom-element.js';
import type { AnyMount } from './mount.js';

export const moduleIndex = /* @__PURE__ */ shared('modules', (): ModuleIndex => new Map());

export const SCRIPT_FILE = /\.[cm]?[jt]sx?($|\?)/;

/** A module of the bundler's, a name in the import map, or a URL. */
const findModule = (written: string): Source => {
  const loader = loaderNamed(moduleIndex(), written);
  if (loader) return loader;
  const isBare = !isUrlLike(written) && !SCRIPT_FILE.test(written);
  return isBare && isPinned(`"${written}"`) ? written : resolveUrl(written);
};

/** Imports the default export of `file.js`, or the one that `file.js#Name` names. */
export const importMount = (element: Element, address: string, stops: Stop[]) => {
  const [written = '', exportName] = address.trim().split('#');
  const importFrom = (source: Source) =>
    withModule(source, written, stops, (exports) => {
      const upgrade = mountOfCustom(element, exports, exportName);
      return upgrade ?? functionIn<AnyMount>(exports, exportName || 'default', written);
    });
  const source = through('findModule', findModule, written);
  // An `await` would hold the request back until all the others in this slice have had their turn.
  return source instanceof Promise ? source.then(importFrom) : importFrom(source);
};
