import { holdActs } from '../core/early/hold.js';
import { takeHeadStart } from '../core/head-start/start.js';
import { plainUrlOf } from '../core/head-start/urls.js';
import { startWithPage } from '../core/plain/script-tag.js';
import { load } from '../core/island/load.js';
import { configure } from '../core/network/configure.js';
import { start } from '../core/plain/start.js';
import { defineStrategy } from '../core/triggers/registry.js';
import { when } from '../core/triggers/when.js';
import { exportAsUmd, hasDocument } from './umd.js';

const api = { configure, defineStrategy, load, start, when };

declare const window: { Bide?: Partial<typeof api> };

// Turbo and htmx run a script in the body again on each visit.
if (hasDocument && !window.Bide?.start) {
  window.Bide = { ...window.Bide, ...api };
  holdActs();
  startWithPage();
  takeHeadStart({ urlOf: plainUrlOf });
}

exportAsUmd(api);
