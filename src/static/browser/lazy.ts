import { report } from '../../island/report.js';
import type { loadAssets } from '../../network/assets.js';
import type { DownloadError } from '../../network/download.js';
import { readWidgets } from './metadata.js';

/** Runs the lazy widgets' scripts in order, once the eager ones have run and the page is parsed. */
export const runLazyWidgets = (load: typeof loadAssets) => {
  const run = (urls: string[]): unknown =>
    load(urls).catch((error: DownloadError) => {
      report(error, document);
      // A file that never arrives does not stop those after it.
      const failed = urls.findIndex((url) => error.url?.endsWith(url.slice(url.lastIndexOf('/'))));
      if (failed >= 0) run(urls.slice(failed + 1));
    });
  const urls = readWidgets().flatMap(({ lazy, src }) => (lazy && src ? [src] : []));
  // Turbo runs a body's scripts again on a page that is long parsed.
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => run(urls));
  else run(urls);
};
