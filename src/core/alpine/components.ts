import type { Island } from '../island/island.js';
import { functionIn, urlIn, withModule } from '../network/module.js';
import { loaderNamed, type Modules } from '../network/named-modules.js';
import type { Exports, Source } from '../network/types.js';
import { resolveUrl } from '../network/url.js';
import { shared } from '../record.js';
import { alpine, readDirective } from './instance.js';
import type { AsyncOptions } from './types.js';

/** What the page has said through the plugin's API, and which elements run. */
interface Catalogue {
  options: AsyncOptions;
  sources: Map<string, Source | null>;
  /** The latest first. */
  modules: Modules[];
  alias?: Source;
  /** The component that each lazy element has been let through with. */
  admitted: WeakMap<Node, string | undefined>;
}

export const catalogue = /* @__PURE__ */ shared('components', (): Catalogue => ({
  options: { ...(window as { AsyncAlpineOptions?: AsyncOptions }).AsyncAlpineOptions },
  sources: new Map(),
  modules: [],
  admitted: new WeakMap(),
}));

/** The component that an element's `x-data` names. Empty for inline data, or none. */
export const componentOf = (element: Element) =>
  readDirective(element, 'data')
    ?.trim()
    .split(/[\s({]/)[0] ?? '';

/** Gives a component a source, unless it has one. */
export const offerSource = (name: string, source: Source | null) => {
  const { sources } = catalogue();
  if (!sources.get(name)) sources.set(name, source);
};

export const sourceOf = (name: string) => {
  if (!name) return undefined;
  const { sources, modules, alias } = catalogue();
  return (
    sources.get(name) ||
    loaderNamed(modules, name) ||
    (typeof alias === 'string' ? alias.replaceAll('[name]', () => name) : alias)
  );
};

/** Downloads a component and hands it to `Alpine.data`. */
export const downloadComponent = ({ identity: name = '', base, stops }: Island) => {
  const written = sourceOf(name);
  if (!written) return undefined;
  const place = urlIn(written) ?? name;
  const isKept = typeof written !== 'string' || catalogue().options.keepRelativeURLs;
  return withModule(isKept ? written : resolveUrl(written, base), place, stops, (module) => {
    const exports = Object(module) as Exports;
    const key = [name, 'default', ...Object.keys(exports)].find((each) => exports[each]) ?? name;
    alpine().data(name, functionIn(module, key, place));
  });
};
