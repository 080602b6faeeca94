// What a built page's runtime adds to `bide`. It is bundled by the renderer, and is not public.
export { armExpressions } from '../static/browser/expressions.js';
export { runLazyWidgets } from '../static/browser/lazy.js';
export { findDynamics } from '../gdom/dynamic.js';
export { use } from '../core/use.js';
export { layoutOfOpeners, layoutOfTriggers } from '../features/layout/index.js';
export { printing } from '../features/printing/index.js';
export { replay } from '../features/replay/index.js';
