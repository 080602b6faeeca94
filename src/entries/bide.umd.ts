import { installWithAlpine } from '../core/alpine/script-tag.js';
import { takeHeadStart, NEVER_EARLY } from '../core/head-start/start.js';
import { alpineUrlOf, plainUrlOf } from '../core/head-start/urls.js';
import { startWithPage } from '../core/plain/script-tag.js';
import { use } from '../core/use.js';
import { checkScriptOrder, hasLazyElement } from '../features/hints/set-up.js';
import { preloadMapped } from '../features/recovery/preload.js';
import { useWithAlpine } from '../whole/alpine.js';
import { useWithPlain } from '../whole/plain.js';
import * as bide from './index.js';
import { exportAsUmd, hasDocument } from './umd.js';

const api = { ...bide, require: bide.loadAssets };

declare const window: { Bide?: Partial<typeof api> };

// Turbo and htmx run a script in the body again on each visit. The core's `Bide` has no `parse`.
if (hasDocument && !window.Bide?.parse) {
  window.Bide = api;
  useWithAlpine();
  useWithPlain();
  const started = startWithPage();
  // Any copy's `load` must wait until the page's elements have been found.
  use({ name: 'script', load: (next, ...given) => started.then(() => next(...given)) });
  installWithAlpine();
  checkScriptOrder({ isNeeded: hasLazyElement() });
  const urlOf = (element: Element) => alpineUrlOf(element) || plainUrlOf(element);
  takeHeadStart(urlOf, preloadMapped, NEVER_EARLY);
}

exportAsUmd(api);
