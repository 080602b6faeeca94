/** The most that each may weigh, in bytes after `gzip -9`. */
export const CEILINGS = {
  'dist/core/alpine.umd.js': 7500,
  'dist/core/plain.umd.js': 7500,
  "import { default } from 'bide/core/alpine'": 7200,
  'dist/alpine.umd.js': 20_000,
  'dist/bide.umd.js': 27_000,
  'dist/wire.umd.js': 22_000,
  'dist/livewire.umd.js': 28_500,
  "import { when } from 'bide'": 4000,
  "import { createInjector } from 'bide/inject'": 4000,
};
