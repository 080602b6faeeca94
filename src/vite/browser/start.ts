// Fetches the chunks that are needed while the app's bundle is still on its way.
import { preloadedUrls } from '../../core/head-start/preload.js';
import { takeHeadStart } from '../../core/head-start/start.js';
import { loaderNamed } from '../../core/network/named-modules.js';
import type { ChunkTable } from './table.js';

// Its own URL wins over a map of loaders, and `x-ignore` further out keeps Bide away.
const COMPONENT = '[x-load]:not([x-load-src],[x-ignore]:not([x-load]) *)';

/** Vite's own helper would take a stylesheet's link for one that has loaded, so this only preloads it. */
const preload = (href: string) => {
  if (preloadedUrls().includes(href)) return;
  const link = Object.assign(document.createElement('link'), {
    ...(href.endsWith('.css') ? { rel: 'preload', as: 'style' } : { rel: 'modulepreload' }),
    crossOrigin: '',
    nonce:
      document.querySelector<HTMLElement>('meta[property=csp-nonce],script[nonce]')?.nonce ?? '',
    href,
  });
  document.head.append(link);
};

export const startAhead = (table: ChunkTable, ownUrl: string) => {
  const named = new Map(Object.entries(table.named));
  const filesOf = (element: Element) => {
    const component = element
      .getAttribute('x-data')
      ?.trim()
      .split(/[\s({]/)[0];
    const module = element.getAttribute('data-bide-src')?.trim().split('#')[0];
    if (element.matches(COMPONENT))
      return component && (named.get(component) ?? loaderNamed([table.components], component));
    return module && !element.hasAttribute('x-load') && loaderNamed([table.modules], module);
  };
  const preloadAll = (files: number[]) => {
    for (const index of files) preload(new URL(table.files[index] ?? '', ownUrl).href);
  };
  const { defaultStrategy } =
    (window as { AsyncAlpineOptions?: { defaultStrategy?: string } }).AsyncAlpineOptions ?? {};
  takeHeadStart(
    // A name that two modules have gives no list.
    (element) => [filesOf(element)].find((files) => Array.isArray(files)),
    preloadAll,
    defaultStrategy ?? table.bare,
  );
};
