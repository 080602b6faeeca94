import { holdInput } from '../island/early/hold.js';
import { stopsOf, type Island } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import type { MarkupAdapter } from '../island/watch.js';
import { isApplied, loadInOrder, preloadAssets } from '../network/assets.js';
import { untilParsed } from '../support/parsed.js';
import { forgetAnchors, offerAnchors } from './anchors.js';
import { claim, unclaim } from './claim.js';
import { fill } from './content.js';
import { downloadFragment, forgetFragment, fragmentAtHand } from './fragments.js';
import { launch } from './launch.js';
import { importMount, mountAtHand } from './modules.js';
import { releaseResources, resourcesOf } from './resources.js';

// Plain modules start so quickly that the frames between shorter batches would outweigh them.
const START_SLICES_PER_FRAME = 8;

const CODE_ATTRIBUTES = ['data-bide-src', 'data-bide-html', 'data-bide-assets'];

// Space, with or without a comma. A comma alone counts only before a URL, as it may be part of one.
const ASSET_SEPARATOR = /,?\s+|,(?=[./]|https?:)/;

const sourcesOf = (element: Element) => ({
  module: element.getAttribute('data-bide-src'),
  fragment: element.getAttribute('data-bide-html'),
  assets: element.getAttribute('data-bide-assets')?.split(ASSET_SEPARATOR).filter(Boolean) ?? [],
});

/** The assets come first, since the module may use them as soon as it is imported. */
const downloadCode = (island: Island, module: string | null, assets: string[]) => {
  const stops = stopsOf(island);
  const importModule = () => (module ? importMount(island.element, module, stops) : undefined);
  return assets.length > 0 ? loadInOrder(assets, { stops }).then(importModule) : importModule();
};

/** `roots` are the trees in which it may run elements. */
export const createAdapter = (roots: Node[]): MarkupAdapter => ({
  kind: 'plain',
  nests: true,
  attribute: 'data-bide',
  codeAttributes: CODE_ATTRIBUTES,

  identify(element) {
    const isOurs = roots.some((root) => root.contains(element)) && claim(element, roots);
    return isOurs ? CODE_ATTRIBUTES.map((name) => element.getAttribute(name)).join() : undefined;
  },

  describe({ element }) {
    const { module, fragment, assets } = sourcesOf(element);
    const urls = [module, fragment, ...assets].flatMap((url) => url || []);
    return { name: urls[0] ?? '', urls };
  },

  adopt(island) {
    const { element } = island;
    const hasContent = element.hasAttribute('data-bide-html') || element.querySelector('template');
    if (hasContent) offerAnchors(island);
  },

  async prefetch(island) {
    const { module, fragment, assets } = sourcesOf(island.element);
    preloadAssets(assets);
    // Importing a module runs it, which must wait until its assets are applied.
    const mayImport = module && assets.length === 0;
    await Promise.all([
      mayImport && importMount(island.element, module, stopsOf(island)),
      fragment && downloadFragment(island, fragment),
    ]);
  },

  async download(island) {
    const sources = sourcesOf(island.element);
    // Only then are the element's children certain to be there. Asked now, it covers deferred scripts.
    const parsed = untilParsed();
    const code = downloadCode(island, sources.module, sources.assets);
    const [mount, fragment] = sources.fragment
      ? await Promise.all([code, downloadFragment(island, sources.fragment)])
      : [await code];
    if (parsed) await parsed;
    return () => launch(island, mount, fragment);
  },

  atHand(island) {
    const sources = sourcesOf(island.element);
    const mount = sources.module ? mountAtHand(island.element, sources.module) : undefined;
    const fragment = sources.fragment ? fragmentAtHand(island, sources.fragment) : undefined;
    const isMissing = (sources.module && !mount) || (sources.fragment && !fragment);
    if (isMissing || !sources.assets.every(isApplied)) return undefined;
    return () => launch(island, mount, fragment);
  },

  forget(island) {
    forgetFragment(island);
    return Boolean(sourcesOf(island.element).fragment);
  },

  /** The morph has put the placeholder back too. The content returns, and its scripts do not run. */
  repair(island) {
    const { isFilled, fragment } = resourcesOf(island);
    if (isFilled) void fill(island.element, fragment?.html, { isRepair: true });
  },

  release(island) {
    forgetAnchors(island);
    releaseResources(island);
    unclaim(island.element);
  },

  schedule: (island, step) => enqueue(island, step, START_SLICES_PER_FRAME),
  holdInput: (island) => holdInput(island, { replayAttribute: 'data-bide-replay' }),
});
