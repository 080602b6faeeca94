import { gzipSync } from 'node:zlib';
import { gzip } from 'pako';

/** The most that each may weigh, in bytes after `gzip -9`. */
export const BUDGETS = {
  'dist/alpine.umd.js': 4000,
  'dist/bide.umd.js': 7000,
  "import { when } from 'bide'": 2000,
};

/** Node's zlib and the classic one behind `gzip -9` differ by up to 1%. The larger counts. */
export const GZIP_SIZES = [
  (bytes) => gzipSync(bytes, { level: 9 }).length,
  (bytes) => gzip(bytes, { level: 9, legacyHash: true }).length,
];

export const gzipSize = (code) => Math.max(...GZIP_SIZES.map((size) => size(Buffer.from(code))));
