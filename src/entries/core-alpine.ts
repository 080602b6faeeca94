import '../core/island/events.js';

export { plugin as default } from '../core/alpine/plugin.js';
export { use } from '../core/use.js';
export type { AsyncAlpine, AsyncOptions } from '../core/alpine/types.js';
export type { Loader } from '../core/network/types.js';
