import type { Settings } from '../../core/network/settings.js';

export const checkModules = (modules: unknown) => {
  if (typeof modules !== 'object' || modules === null || Array.isArray(modules)) {
    throw new Error(`Bide: expected loader functions by name, not "${String(modules)}"`);
  }
  for (const [key, loader] of Object.entries(modules)) {
    if (typeof loader === 'function') continue;
    throw new Error(`Bide: expected a function that imports "${key}". An eager glob gives none`);
  }
};

/** Throws for a bad value. */
export const checkSettings = (changes: Settings) => {
  const {
    retries,
    timeout,
    fragmentOrigins = [],
    modules = {},
  } = { retries: 0, timeout: 1, ...changes };
  const isCount = retries >= 0;
  if (!isCount) throw new Error(`Bide: expected 0 or more retries, not "${retries}"`);
  const isTime = timeout > 0;
  if (!isTime) throw new Error(`Bide: expected a timeout of more than 0 ms, not "${timeout}"`);
  if (!Array.isArray(fragmentOrigins)) {
    throw new Error(`Bide: expected a list of fragmentOrigins, not "${String(fragmentOrigins)}"`);
  }
  checkModules(modules);
};
