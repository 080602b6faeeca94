import { addModules } from '../network/named-modules.js';
import { settings, type Settings } from '../network/settings.js';
import { moduleIndex } from './modules.js';

const NAMES = ['retries', 'timeout', 'nonce', 'trustedTypesPolicy', 'fragmentOrigins', 'modules'];

/** Changes the given settings and leaves the others. An unknown one throws, and nothing changes. */
export const configure = (changes: Settings): void => {
  const unknown = Object.keys(changes).find((name) => !NAMES.includes(name));
  if (unknown) throw new Error(`Bide: expected one of ${NAMES.join(', ')}, not "${unknown}"`);
  addModules(moduleIndex(), changes.modules ?? {});
  Object.assign(settings(), changes);
};
