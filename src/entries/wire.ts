import '../core/island/events.js';

export { startWire } from '../wire/client/start.js';

export type { WireOptions } from '../wire/client/start.js';
