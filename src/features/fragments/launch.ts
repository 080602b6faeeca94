import { andThen } from '../../support/and-then.js';
import type { Island, Start } from '../../core/island/island.js';
import { resolveUrl } from '../../core/network/url.js';
import { hasContent } from '../../core/plain/adapter.js';
import type { Hook } from '../../core/points.js';
import { stopAll } from '../../support/stop.js';
import { forgetAnchors } from './anchors.js';
import { isApplied, loadInOrder, preloadAssets } from './assets.js';
import { keepBusy } from './busy.js';
import { fill } from './content.js';
import { downloadFragment } from './download.js';
import type { Fragment } from './fragment.js';
import { untilRun } from './patience.js';
import { resourcesOf } from './resources.js';
import { sourcesOf } from './sources.js';

/** Starts a plain element: its content, then its scripts, then its module. */
const launch = (island: Island, startModule: Start, fragment?: Fragment) => {
  const resources = resourcesOf(island);
  // The module that ran on the old content is cleaned up.
  stopAll(island.stops);
  // A second try after the module threw finds the content in place.
  if (!resources.isFilled || resources.fragment !== fragment) {
    resources.isFilled = true;
    resources.fragment = fragment;
    resources.scripts = fill(island.element, fragment?.html);
    forgetAnchors(island);
  }
  const mountNow = () => (island.phase === 'ended' ? undefined : startModule());
  if (!resources.scripts) return mountNow();
  const name = `the scripts in ${fragment ? `"${fragment.url}"` : 'the template'}`;
  const running = untilRun(resources.scripts, { url: fragment?.url, name, stops: island.stops });
  return Promise.resolve(running).then(mountNow);
};

export const download: Hook<'download'> = (next, island, isPrefetch) => {
  const { adapter, element, stops } = island;
  if (adapter.kind !== 'plain') return next(island, isPrefetch);
  const { html, assets: written } = sourcesOf(element);
  const assets = written.map((url) => resolveUrl(url, island.base));

  // The assets come first, since importing a module runs it, and it may use them at once.
  const downloadCode = () => {
    if (assets.every(isApplied)) return next(island, isPrefetch);
    if (!isPrefetch) return loadInOrder(assets, stops).then(() => next(island));
    preloadAssets(assets);
    return () => {};
  };
  // Asked at the start, since a template may have yet to be parsed.
  const startWith = (start: Start, fragment?: Fragment) => () =>
    keepBusy(element, fragment || hasContent(element) ? launch(island, start, fragment) : start());

  const code = downloadCode();
  const fragment = html ? downloadFragment(island, html) : undefined;
  if (fragment instanceof Promise) {
    return Promise.all([code, fragment]).then((both) => startWith(...both));
  }
  return andThen(code, (start) => startWith(start, fragment));
};
