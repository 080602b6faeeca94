import { configure as configureCore } from '../core/plain/configure.js';
import { checkSettings } from '../features/hints/settings.js';

/** Changes the given settings and leaves the others. A bad one throws, and nothing changes. */
export const configure: typeof configureCore = (changes) => {
  checkSettings(changes);
  configureCore(changes);
};
