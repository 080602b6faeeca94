export { plugin as default } from '../alpine/plugin.js';
export type { AsyncAlpine, AsyncOptions, Loader } from '../alpine/types.js';
