export { bide as default, type BideOptions } from '../vite/plugin.js';
