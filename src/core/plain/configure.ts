import { settings, type Settings } from '../network/settings.js';
import { moduleMaps } from './modules.js';

const NAMES = ['retries', 'timeout', 'nonce', 'trustedTypesPolicy', 'fragmentOrigins', 'modules'];

/** Changes the given settings and leaves the others. An unknown one throws, and nothing changes. */
export const configure = (changes: Settings): void => {
  const unknown = Object.keys(changes).find((name) => !NAMES.includes(name));
  if (unknown) throw new Error(`Bide: expected one of ${NAMES.join(', ')}, not "${unknown}"`);
  if (changes.modules) moduleMaps().unshift(changes.modules);
  Object.assign(settings(), changes);
};
