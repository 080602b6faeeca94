import { plugin } from '../alpine/plugin.js';
import * as helpers from '../gdom/helpers.js';
import type * as api from './index.js';
import {
  configure,
  defineStrategy,
  installGDom,
  load,
  loadAssets,
  parse,
  props,
  start,
  when,
} from './index.js';

declare const window: { Alpine: object; Bide?: typeof api & { require: typeof loadAssets } };

// Turbo and htmx run a script in the body again on each visit.
if (!window.Bide?.start) {
  // Waiting for the page's other scripts lets them call `configure` and `defineStrategy` first.
  const started = when('event(DOMContentLoaded) || event(alpine:initializing) || load').then(() =>
    start(),
  );

  window.Bide = {
    ...helpers,
    configure,
    defineStrategy,
    installGDom,
    load: (element) => started.then(() => load(element)),
    loadAssets,
    parse,
    props,
    require: loadAssets,
    start,
    when,
  };

  document.addEventListener('alpine:init', () => plugin(window.Alpine));
}
