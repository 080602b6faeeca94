import { installWithAlpine } from '../core/alpine/script-tag.js';
import { preloadUnpinned } from '../core/head-start/preload.js';
import { takeHeadStart } from '../core/head-start/start.js';
import { alpineUrlOf } from '../core/head-start/urls.js';
import { hasDocument } from './umd.js';

if (hasDocument) {
  installWithAlpine();
  // Whatever the default strategy turns out to be, a component that is in view is soon needed.
  takeHeadStart(alpineUrlOf, preloadUnpinned, 'visible');
}
