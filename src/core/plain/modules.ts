import { andThen } from '../../support/and-then.js';
import type { Island } from '../island/island.js';
import { isPinned } from '../network/import-url.js';
import { functionIn, withModule } from '../network/module.js';
import { loaderNamed, type Modules } from '../network/named-modules.js';
import type { Source } from '../network/types.js';
import { isUrlLike, resolveUrl } from '../network/url.js';
import { through } from '../points.js';
import { shared } from '../record.js';
import { mountOfCustom } from './custom-element.js';
import type { AnyMount } from './mount.js';

/** The latest first. */
export const moduleMaps = /* @__PURE__ */ shared('modules', (): Modules[] => []);

export const SCRIPT_FILE = /\.[cm]?[jt]sx?($|\?)/;

/** A module of the bundler's, a name in the import map, or a URL. */
const findModule = (written: string, base?: string): Source => {
  const loader = loaderNamed(moduleMaps(), written);
  if (loader) return loader;
  const isBare = !isUrlLike(written) && !SCRIPT_FILE.test(written);
  return isBare && isPinned(`"${written}"`) ? written : resolveUrl(written, base);
};

/** Imports the default export of `file.js`, or the one that `file.js#Name` names. */
export const importMount = ({ element, base, stops }: Island, address: string) => {
  const [written = '', exportName] = address.trim().split('#');
  const importFrom = (source: Source) =>
    withModule(source, written, stops, (exports) => {
      const upgrade = mountOfCustom(element, exports, exportName);
      return upgrade ?? functionIn<AnyMount>(exports, exportName || 'default', written);
    });
  return andThen(through('findModule', findModule, written, base), importFrom);
};
