export { directives } from '../features/directives/index.js';
export { fragments } from '../features/fragments/index.js';
export { hints } from '../features/hints/index.js';
export { layout } from '../features/layout/index.js';
export { placeholders } from '../features/placeholders/index.js';
export { printing } from '../features/printing/index.js';
export { recovery } from '../features/recovery/index.js';
export { replay } from '../features/replay/index.js';
