import { islands, type Adapter } from '../island/island.js';
import { lengthenBatch } from '../island/queue.js';
import { report } from '../island/report.js';
import { STATE_ATTRIBUTE } from '../island/state.js';
import { loadAssets, preloadAssets } from '../network/assets.js';
import { runScripts } from '../network/markup.js';
import { listen } from '../triggers/listen.js';
import { claim, unclaim } from './claim.js';
import { fill } from './content.js';
import { downloadFragment } from './fragments.js';
import { controllerOf, endLife, isFilled, lifeOf } from './life.js';
import { importMount } from './mount.js';
import { props } from './props.js';

const watched: Adapter['watched'] = [
  'data-bide',
  'data-bide-src',
  'data-bide-html',
  'data-bide-assets',
];

/** The trees that `start` has been called on. */
export const roots: Node[] = [];

const sourcesOf = (element: Element) => watched.slice(1).map((name) => element.getAttribute(name));

/** An element's children are certain to be there once the document is parsed. */
const untilParsed = () =>
  document.readyState === 'loading' &&
  new Promise<void>((resolve) => {
    const stop = listen(['DOMContentLoaded'], () => resolve(stop()));
  });

/** The assets come first, since the module may use them as soon as it is imported. */
const downloadCode = (source?: string | null, assets?: string | null, isPrefetch?: boolean) => {
  const importSource = () => (source ? importMount(source) : undefined);
  if (!assets) return importSource();
  const urls = assets.split(/,?\s+|,(?=[./]|https?:)/).filter(Boolean);
  return isPrefetch ? void preloadAssets(urls) : loadAssets(urls).then(importSource);
};

export const adapter: Adapter = {
  watched,
  defaults: {},

  inspect: (element) => {
    const identity =
      roots.some((root) => root.contains(element)) && claim(element) && `${sourcesOf(element)}`;
    // Only a morph takes the state away, and it has put the placeholder back too.
    if (
      isFilled(element) &&
      !element.hasAttribute(STATE_ATTRIBUTE) &&
      islands.get(element)?.identity === identity
    ) {
      fill(element, lifeOf(element).fragment?.html);
    }
    return identity;
  },

  download: async (element, isPrefetch) => {
    const life = lifeOf(element);
    const [source, address, assets] = sourcesOf(element);
    const [mount, fragment] = await Promise.all([
      downloadCode(source, assets, isPrefetch),
      address ? downloadFragment(element, address) : undefined,
      untilParsed(),
    ]);

    return async (trigger) => {
      lengthenBatch();
      // A second try after the module threw finds the content in place.
      if (!life.isFilled) {
        life.fragment = fragment;
        life.isFilled = true;
        const scripts = fill(element, fragment?.html);
        if (scripts[0]) await runScripts(scripts);
      }
      if (!mount || life.controller?.signal.aborted) return;
      const cleanUp = await mount(element, props(element), {
        trigger,
        get signal() {
          return controllerOf(life).signal;
        },
      });
      if (typeof cleanUp !== 'function') return;
      const runCleanUp = () => {
        try {
          cleanUp();
        } catch (error) {
          report(error, element);
        }
      };
      const { signal } = controllerOf(life);
      if (signal.aborted) runCleanUp();
      else signal.addEventListener('abort', runCleanUp);
    };
  },

  release: (element) => {
    endLife(element);
    unclaim(element);
  },
};
