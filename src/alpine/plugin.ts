import { install } from './install.js';

/** The Alpine plugin. Installing it twice does nothing more. */
export const plugin = (Alpine: object): void => {
  if (!('asyncLoad' in Alpine)) install(Alpine);
};
