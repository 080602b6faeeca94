import type { AlpineApi } from './types.js';

/** The Alpine that the plugin is installed on. A page has one. */
export let Alpine: AlpineApi;

export const useAlpine = (instance: object) => (Alpine = instance as AlpineApi);
