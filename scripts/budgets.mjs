import { gzipSync } from 'node:zlib';
import { gzip } from 'pako';

/** The most that each may weigh, in bytes after `gzip -9`. */
export const BUDGETS = {
  'dist/alpine.umd.js': 4000,
  'dist/bide.umd.js': 7000,
  'dist/wire.umd.js': 12_000,
  "import { createInjector } from 'bide/inject'": 3500,
  'dist/inject.js': 3500,
  "import { when } from 'bide'": 2000,
};

export const nodeGzipSize = (bytes) => gzipSync(bytes, { level: 9 }).length;

/** What the `gzip -9` command writes, which includes the name of the file that it is given. */
export const commandGzipSize = (bytes, name) =>
  gzip(bytes, { level: 9, legacyHash: true }).length + (name ? name.length + 1 : 0);

/** The two differ by up to 1%, either way. The larger counts. */
export const gzipSize = (bytes, name) =>
  Math.max(nodeGzipSize(bytes), commandGzipSize(bytes, name));
