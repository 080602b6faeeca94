import { plugin } from '../core/alpine/plugin.js';
import { installWithAlpine } from '../core/alpine/script-tag.js';
import { holdActs } from '../core/early/hold.js';
import { takeHeadStart } from '../core/head-start/start.js';
import { alpineUrlOf } from '../core/head-start/urls.js';
import { exportAsUmd, hasDocument } from './umd.js';

if (hasDocument) {
  holdActs();
  installWithAlpine();
  // Whatever the default strategy turns out to be, a component that is in view is soon needed.
  takeHeadStart({ urlOf: alpineUrlOf, bare: 'visible' });
}

exportAsUmd(Object.assign(plugin, { default: plugin }));
