import { shared } from '../../core/record.js';
import { untilLoaded } from '../../support/loaded.js';
import { download, type Download } from '../../core/network/download.js';
import { untilParsed } from '../../support/parsed.js';
import { remember } from '../../support/remember.js';
import type { Stop } from '../../support/stop.js';
import { asCall } from './patience.js';
import { isRunnable } from './script-type.js';
import { createWithNonce, trust } from '../../core/network/trust.js';
import { resolveUrl } from '../../core/network/url.js';

/** Puts an asset's element in the page. */
type Add = (element: HTMLElement) => void;

// Font services serve theirs at `/css?…` or `/css2?…`.
const STYLESHEET_URL = /^[^?#]*\.css([?#]|$)|^[^?#]*\/css2?\?/i;

const downloads = new Map<string, Download<boolean>>();
const preloaded = new Set<string>();

/** The element that any copy of Bide has last added for each URL. */
const added = /* @__PURE__ */ shared(
  'assets',
  () => new Map<string, { element: Element; loaded: Promise<unknown> }>(),
);

const addToHead: Add = (element) => document.head.append(element);

const createLink = (rel: string, url: string) =>
  Object.assign(createWithNonce('link'), {
    rel,
    href: url,
    as: STYLESHEET_URL.test(url) ? 'style' : 'script',
  });

const createScript = (url: string) =>
  Object.assign(createWithNonce('script'), { src: trust('createScriptURL', url) });

/** Starts the downloads and runs nothing. A failure is left for the real load to find. */
export const preloadAssets = (urls: readonly string[]) => {
  for (const url of urls.map((each) => resolveUrl(each))) {
    if (!preloaded.has(url) && !added().has(url)) addToHead(createLink('preload', url));
    preloaded.add(url);
  }
};

const isLoadFailure = (error: unknown) => error instanceof Error && 'url' in error;

/** One attempt. An element that fails is taken out again. */
const apply = async (url: string, add: Add) => {
  const earlier = added().get(url);
  if (earlier?.element.isConnected) return earlier.loaded;
  // To run a library again would wipe what has been added to it. One that is `async` may have yet to run.
  const isPagesOwn = (script: HTMLScriptElement) =>
    script.src === url && !script.async && isRunnable(script);
  if (add === addToHead && [...document.scripts].some(isPagesOwn)) return untilParsed();

  const element = STYLESHEET_URL.test(url) ? createLink('stylesheet', url) : createScript(url);
  add(element);
  // The page may have given it a type that makes it data, for which no event comes.
  if (element instanceof HTMLScriptElement && !isRunnable(element)) return;
  const loaded = untilLoaded(element).then((hasLoaded) => {
    if (hasLoaded) return;
    element.remove();
    throw Object.assign(new Error(`Bide: could not load "${url}"`), { url });
  });
  added().set(url, { element, loaded });
  return loaded;
};

/** A merge of the head may have removed a stylesheet. A script has done its work by then. */
const isTakenOut = (url: string) =>
  STYLESHEET_URL.test(url) && downloads.get(url)?.value && !added().get(url)?.element.isConnected;

/** Applies a stylesheet or a classic script, once for each URL. */
export const loadAsset = (address: string, add = addToHead, stops?: Stop[]) => {
  const url = resolveUrl(address);
  const attempt = () => apply(url, add).then(() => true);
  if (isTakenOut(url)) downloads.delete(url);
  return download(
    remember(downloads, url, () => ({})),
    attempt,
    isLoadFailure,
    { url, name: `"${url}"`, stops },
  );
};

/** Whether this copy of Bide has applied an asset. */
export const isApplied = (address: string) => {
  const url = resolveUrl(address);
  return downloads.get(url)?.value && !isTakenOut(url);
};

/** With no `stops`, it is for a call and not for an element. */
export const loadInOrder = async (urls: readonly string[], stops?: Stop[]) => {
  preloadAssets(urls);
  for (const url of urls) await asCall(loadAsset(url, addToHead, stops), () => !stops);
};

/**
 * Downloads stylesheets and classic scripts in parallel and applies them in order, each URL once.
 * The same list always has the same `bundleId`.
 */
export const loadAssets = async (
  urls: string | readonly string[],
): Promise<{ bundleId: string }> => {
  const list = [urls].flat().map((url) => resolveUrl(url));
  await loadInOrder(list);
  return { bundleId: list.join(' ') };
};
