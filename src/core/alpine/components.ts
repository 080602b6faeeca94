import type { Stop } from '../../support/stop.js';
import { functionIn, withModule } from '../network/module.js';
import { loaderNamed, type ModuleIndex } from '../network/named-modules.js';
import type { Exports, Source } from '../network/types.js';
import { resolveUrl } from '../network/url.js';
import { shared } from '../record.js';
import { alpine, readDirective } from './instance.js';
import type { AsyncOptions } from './types.js';

/** What the page has said through the plugin's API. */
interface Catalogue {
  options: AsyncOptions;
  sources: Map<string, Source>;
  modules: ModuleIndex;
  alias?: Source;
}

export const catalogue = /* @__PURE__ */ shared('components', (): Catalogue => ({
  options: {},
  sources: new Map(),
  modules: new Map(),
}));

const registered = new Set<string>();

/** The component that an element's `x-data` names. Empty for inline data, or none. */
export const componentOf = (element: Element) =>
  /[^\s({]*/.exec(readDirective(element, 'data')?.trim() ?? '')?.[0] ?? '';

/** Gives a component a source, unless it has one. */
export const offerSource = (name: string, source: Source | null) => {
  const { sources } = catalogue();
  if (source && !sources.get(name)) sources.set(name, source);
};

export const sourceOf = (name: string) => {
  if (!name) return undefined;
  const { sources, modules, alias } = catalogue();
  return (
    sources.get(name) ||
    loaderNamed(modules, name) ||
    (typeof alias === 'string' ? alias.split('[name]').join(name) : alias)
  );
};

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

/** The components that Alpine has been found to lack in this task, in which thousands may ask. */
const lacking = new Set<string>();

/** Downloads a component and hands it to `Alpine.data`, unless Alpine has it already. */
export const downloadComponent = (name: string, stops: Stop[]) => {
  const written = sourceOf(name);
  if (!written || (!lacking.has(name) && isRegistered(name))) return undefined;
  if (lacking.size === 0) queueMicrotask(() => lacking.clear());
  lacking.add(name);

  const isKept = typeof written !== 'string' || catalogue().options.keepRelativeURLs;
  const request = { source: isKept ? written : resolveUrl(written), name, written };
  return withModule(request, stops, (module) => {
    if (registered.has(name)) return;
    const exports = Object(module) as Exports;
    const keys = [name, 'default', ...Object.keys(exports)];
    const key = keys.find((each) => exports[each] !== undefined) ?? name;
    alpine().data(name, functionIn(module, key, request));
    registered.add(name);
  });
};
