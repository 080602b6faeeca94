import { download, type Downloads } from './download.js';
import { createWithNonce, trust } from './trust.js';
import { resolveUrl } from './url.js';

const isStylesheet = (url: string) => /^[^?#]*\.css([?#]|$)|^[^?#]*\/css2?\?/i.test(url);

const addToHead = (element: HTMLElement) => document.head.append(element);

const link = (rel: string, url: string) =>
  Object.assign(createWithNonce('link'), {
    rel,
    href: url,
    as: isStylesheet(url) ? 'style' : 'script',
  });

const downloads: Downloads<unknown> = new Map();
const preloaded = new Set<string>();

/** Starts the downloads and runs nothing. A failure is left for the real load to find. */
export const preloadAssets = (urls: readonly string[]) =>
  urls.map(resolveUrl).forEach((url) => {
    if (!preloaded.has(url)) addToHead(link('preload', url));
    preloaded.add(url);
  });

/** One attempt. An element that fails is taken out again. */
const apply = (url: string, add: typeof addToHead) =>
  new Promise((resolve, reject) => {
    const element = isStylesheet(url)
      ? link('stylesheet', url)
      : Object.assign(createWithNonce('script'), { src: trust('createScriptURL', url) });
    element.onload = resolve;
    element.onerror = () => {
      element.remove();
      reject(Object.assign(Error(`Bide: could not load "${url}"`), { url }));
    };
    add(element);
  });

/** Applies a stylesheet or a classic script, once for each URL. `add` puts its element in the page. */
export const loadAsset = (url: string, add = addToHead) =>
  download(
    downloads,
    resolveUrl(url),
    () => apply(resolveUrl(url), add),
    (error) => error.url,
  );

/**
 * Downloads stylesheets and classic scripts in parallel and applies them in order, each URL once.
 * The same list always has the same `bundleId`.
 */
export const loadAssets = async (
  urls: string | readonly string[],
): Promise<{ bundleId: string }> => {
  const list = [urls].flat().map(resolveUrl);
  preloadAssets(list);
  for (const url of list) await loadAsset(url);
  return { bundleId: list.join(' ') };
};
