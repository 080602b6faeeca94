import { INSPECTOR, startInspector } from '../inspector/start.js';
import { attached } from '../core/points.js';
import { exportAsUmd, hasDocument } from './umd.js';

// Turbo and htmx run a script in the body again on each visit.
if (hasDocument && !attached().features?.has(INSPECTOR)) startInspector();

exportAsUmd({});
