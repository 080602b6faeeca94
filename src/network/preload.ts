// Fetches a module before it is imported, and does not run it.
import { integrityOf, mappedUrlOf } from './import-map.js';

const PRELOADS = 'link[rel~=modulepreload],link[rel~=preload]';
const CLOSES_IMPORT_MAPS = 'script[type=module],script[type=importmap],link[rel~=modulepreload]';

/** The URLs that the page, its bundler or Bide has preloaded. */
export const preloadedUrls = () =>
  [...document.querySelectorAll<HTMLLinkElement>(PRELOADS)].map(({ href }) => href);

/**
 * A plain preload commits the page to nothing. But Firefox would fetch the file again to import it.
 * It needs `modulepreload`, after which it refuses any import map, so that must be so already.
 */
const chooseRel = () => {
  if (!navigator.userAgent.includes('Firefox/')) return 'preload';
  return document.querySelector(CLOSES_IMPORT_MAPS) ? 'modulepreload' : undefined;
};

/** An `import()` has the nonce and the credentials of its `script`, and takes only a preload with the same. */
export const preloadModule = (address: string, script: HTMLScriptElement | null) => {
  const href = mappedUrlOf(address);
  const rel = chooseRel();
  if (!rel || preloadedUrls().includes(href)) return;
  const integrity = integrityOf(href) ?? '';
  const [crossOrigin, nonce] = [script?.crossOrigin ?? 'anonymous', script?.nonce ?? ''];
  const properties = { rel, as: 'script', crossOrigin, integrity, nonce, href };
  document.head.append(Object.assign(document.createElement('link'), properties));
};
