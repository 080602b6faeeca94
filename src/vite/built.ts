import { readFileSync } from 'node:fs';

/** The name of the script in Vite's manifest, and its path in development. */
export const HEAD_START = 'bide/head-start';

/** One of Bide's own built scripts. Its map is not served. */
export const readBuilt = (name: string) =>
  readFileSync(new URL(name, import.meta.url), 'utf8').replace(/\/\/# sourceMappingURL=.*/, '');
