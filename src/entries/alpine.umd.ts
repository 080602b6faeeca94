import { installWithAlpine } from '../core/alpine/script-tag.js';
import { takeHeadStart, NEVER_EARLY } from '../core/head-start/start.js';
import { alpineUrlOf } from '../core/head-start/urls.js';
import { checkScriptOrder } from '../features/hints/set-up.js';
import { preloadMapped } from '../features/recovery/preload.js';
import { plugin, useWithAlpine } from '../whole/alpine.js';
import { exportAsUmd, hasDocument } from './umd.js';

if (hasDocument) {
  useWithAlpine();
  installWithAlpine();
  checkScriptOrder({ isNeeded: true });
  takeHeadStart(alpineUrlOf, preloadMapped, NEVER_EARLY);
}

exportAsUmd(Object.assign(plugin, { default: plugin }));
