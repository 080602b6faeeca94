import { download, type Downloads } from '../network/download.js';
import type { Source } from '../network/types.js';
import { importMethod, type ModuleRequest } from '../network/module.js';
import type { Stop } from '../support/stop.js';
import { customNameOf, mountOfCustom } from './custom-element.js';
import { hintFor, sourceOf } from './module-source.js';
import type { AnyMount } from './mount.js';

const downloads: Downloads<AnyMount> = new Map();
const mounts = new Map<string, AnyMount>();

const keyOf = (element: Element, address: string) =>
  `${document.baseURI} ${customNameOf(element)} ${address}`;

export const mountAtHand = (element: Element, address: string) =>
  mounts.get(keyOf(element, address));

const forCustomElement = (name: string, exportName?: string): Partial<ModuleRequest> => ({
  find: (exports) => mountOfCustom(name, exports, exportName),
  expected: exportName
    ? `a function or the class of <${name}> as the export "${exportName}"`
    : `a definition of <${name}>, or its class or a function as the export "default",`,
});

const methodFor = (element: Element, source: Source, written: string, exportName?: string) => {
  const customName = customNameOf(element);
  return importMethod<AnyMount>({
    source,
    written,
    name: written,
    chooseExport: () => exportName || 'default',
    hint: () => hintFor(written, source),
    ...(customName && forCustomElement(customName, exportName)),
  });
};

/** Imports the default export of `file.js`, or the one that `file.js#Name` names. */
export const importMount = (element: Element, address: string, stops: Stop[]) => {
  const key = keyOf(element, address);
  const atHand = mounts.get(key);
  if (atHand) return atHand;

  const [written = '', exportName] = address.trim().split('#');
  const importFrom = async (source: Source) => {
    const place = typeof source === 'string' ? source : 'loader';
    const method = methodFor(element, source, written, exportName);
    const mount = await download(downloads, `${key} ${place}`, method, stops);
    mounts.set(key, mount);
    return mount;
  };
  const source = sourceOf(written);
  // An `await` would hold the request back until all the others in this slice have had their turn.
  return source instanceof Promise ? source.then(importFrom) : importFrom(source);
};
