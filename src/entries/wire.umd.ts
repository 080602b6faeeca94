import { isRunning, startWire } from '../wire/client/start.js';

// Turbo and htmx run a script in the body again on each visit.
if (!isRunning()) {
  startWire({ deferModels: document.currentScript?.hasAttribute('data-defer-models') });
}
