import { addModules } from './named-modules.js';
import { settings, type Settings } from './settings.js';

const NAMES = ['retries', 'timeout', 'nonce', 'trustedTypesPolicy', 'fragmentOrigins', 'modules'];

/** Changes the given settings and leaves the others. A bad one throws, and nothing changes. */
export const configure = (changes: Settings): void => {
  const unknown = Object.keys(changes).find((name) => !NAMES.includes(name));
  if (unknown) throw new Error(`Bide: expected one of ${NAMES.join(', ')}, not "${unknown}"`);

  const { retries, timeout, fragmentOrigins = [] } = { ...settings(), ...changes };
  const isCount = retries >= 0;
  if (!isCount) throw new Error(`Bide: expected 0 or more retries, not "${retries}"`);
  const isTime = timeout > 0;
  if (!isTime) throw new Error(`Bide: expected a timeout of more than 0 ms, not "${timeout}"`);
  if (!Array.isArray(fragmentOrigins)) {
    throw new Error(`Bide: expected a list of fragmentOrigins, not "${String(fragmentOrigins)}"`);
  }
  const { modules = {} } = changes;
  if (typeof modules !== 'object' || modules === null || Array.isArray(modules)) {
    throw new Error(`Bide: expected loader functions by name, not "${String(modules)}"`);
  }
  addModules(settings().moduleIndex, modules);
  if ('timeout' in changes) settings().hasOwnTimeout = true;
  Object.assign(settings(), changes);
};
