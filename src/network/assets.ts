import { download, type Downloads } from './download.js';
import { createWithNonce, trust } from './trust.js';
import { resolveUrl } from './url.js';

const isStylesheet = (url: string) => /^[^?#]*\.css([?#]|$)|^[^?#]*\/css2?\?/i.test(url);

/** Adds a script or link to the head. One that fails is taken out again. */
const add = (element: HTMLElement, url: string) =>
  new Promise((resolve, reject) => {
    element.onload = resolve;
    element.onerror = () => {
      element.remove();
      reject(Object.assign(Error(`Bide: could not load "${url}"`), { url }));
    };
    document.head.append(element);
  });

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
    if (!preloaded.has(url)) add(link('preload', url), url).catch(() => {});
    preloaded.add(url);
  });

const apply = async (url: string) =>
  add(
    isStylesheet(url)
      ? link('stylesheet', url)
      : Object.assign(createWithNonce('script'), { src: trust('createScriptURL', url) }),
    url,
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
  for (const url of list)
    await download(
      downloads,
      url,
      () => apply(url),
      (error) => error.url,
    );
  return { bundleId: list.join(' ') };
};
