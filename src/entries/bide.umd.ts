import { plugin } from '../alpine/plugin.js';
import { start } from '../html/start.js';
import { load as loadElement } from '../island/load.js';
import { when } from '../triggers/when.js';

export * from './index.js';
export { loadAssets as require } from '../network/assets.js';

declare const Alpine: object;

// Waiting for the page's other scripts lets them call `configure` and `defineStrategy` first.
const started = when('event(DOMContentLoaded) || event(alpine:initializing) || load').then(() =>
  start(),
);

export const load: typeof loadElement = (element) => started.then(() => loadElement(element));

document.addEventListener('alpine:init', () => plugin(Alpine));
