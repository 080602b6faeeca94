/** The most that each may weigh, in bytes after `gzip -9`. */
export const CEILINGS = {
  'dist/alpine.umd.js': 19_500,
  'dist/bide.umd.js': 26_000,
  'dist/wire.umd.js': 21_500,
  'dist/livewire.umd.js': 28_000,
  "import { when } from 'bide'": 4000,
  "import { createInjector } from 'bide/inject'": 4000,
};
