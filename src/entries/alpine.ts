import '../core/island/events.js';

export { plugin as default } from '../whole/alpine.js';
export type { AsyncAlpine, AsyncOptions } from '../core/alpine/types.js';
export type { Loader } from '../core/network/types.js';
