import { startInspector } from '../inspector/start.js';

const RUNNING = Symbol.for('bide.inspector');

// Turbo and htmx run a script in the body again on each visit.
(window as { [RUNNING]?: unknown })[RUNNING] ??= startInspector();
