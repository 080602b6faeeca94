// Which file has failed to arrive, as far as the browser or the bundler says.
import { messageOf } from '../../support/errors.js';

const CHROMIUM_OR_FIREFOX = /dynamically imported module: (.+)$/;
const VITE = /^Unable to preload CSS for (.+)$/;

/** In Firefox, that may be a dependency of the module that was wanted. */
export const moduleUrlIn = (thrown: unknown) => CHROMIUM_OR_FIREFOX.exec(messageOf(thrown))?.[1];

export const stylesheetUrlIn = (thrown: unknown) => VITE.exec(messageOf(thrown))?.[1];

/** In the browser's words, by which the core knows to try again. */
export const neverArriving = (url: string) =>
  new TypeError(`Failed to fetch dynamically imported module: ${url}`);
