// Fetches a module before it is imported, and does not run it.
import { isPinned } from '../network/import-url.js';
import { resolveUrl } from '../network/url.js';

export type Preload = (url: string, script: HTMLScriptElement | null) => unknown;

const CLOSES_IMPORT_MAPS = '[type=module],[type=importmap]';

/** The URLs that the page, its bundler or Bide has preloaded. */
export const preloadedUrls = () =>
  [...document.querySelectorAll<HTMLLinkElement>('[rel*=preload]')].map(({ href }) => href);

/** An `import()` has the nonce and the credentials of its `script`, and takes only a preload with the same. */
export const addPreload = (
  href: string,
  script: HTMLScriptElement | null,
  more?: { integrity?: string },
) => {
  // A plain preload commits the page to nothing. But Firefox would fetch the file again to import it.
  // It needs `modulepreload`, after which it refuses any import map, so that must be so already.
  const isFirefox = navigator.userAgent.includes('Firefox');
  const isTooSoon = isFirefox && !document.querySelector(CLOSES_IMPORT_MAPS);
  if (isTooSoon || preloadedUrls().includes(href)) return;
  const link = Object.assign(document.createElement('link'), {
    rel: isFirefox ? 'modulepreload' : 'preload',
    as: 'script',
    crossOrigin: script?.crossOrigin ?? '',
    nonce: script?.nonce ?? '',
    href,
    ...more,
  });
  document.head.append(link);
};

export const preloadUnpinned: Preload = (url, script) =>
  isPinned(url) || addPreload(resolveUrl(url), script);
