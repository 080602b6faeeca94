import { start } from '../core/plain/start.js';
import { configure } from '../core/plain/configure.js';
import { load } from '../core/island/load.js';
import { startWithPage } from '../core/plain/script-tag.js';
import { defineStrategy } from '../core/triggers/registry.js';
import { when } from '../core/triggers/when.js';
import { preloadUnpinned } from '../core/head-start/preload.js';
import { takeHeadStart, NEVER_EARLY } from '../core/head-start/start.js';
import { plainUrlOf } from '../core/head-start/urls.js';
import { hasDocument } from './umd.js';

declare const window: { Bide?: Record<string, unknown> };

// Turbo and htmx run a script in the body again on each visit.
if (hasDocument && !window.Bide?.start) {
  const started = startWithPage();
  const loadOnceStarted: typeof load = (...given) => started.then(() => load(...given));
  window.Bide = { ...window.Bide, configure, defineStrategy, load: loadOnceStarted, start, when };
  takeHeadStart(plainUrlOf, preloadUnpinned, NEVER_EARLY);
}
