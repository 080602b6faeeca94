import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compiled } from './scripts/build/compile.mjs';
import { asciiOnly, copyForRequire, mapsPointToSource } from './scripts/build/plugins.mjs';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installedByUsers = Object.keys({ ...dependencies, ...peerDependencies });

// One for all the bundles, so that they share its threads.
const minifier = terser({
  ecma: 2022,
  compress: { passes: 2 },
  format: {
    // A script that is sent with no charset is read in the page's encoding, which may be any.
    ascii_only: true,
    // Bundlers need the comments on `import()`, and those that say what has no side effect.
    comments: /vite-ignore|webpackIgnore/,
    preserve_annotations: true,
  },
});

/** One bundle of these entries. It is either minified and has a map, or can be read as it is. */
const bundle = (entries, output, { minify = true, forNode = false } = {}) => ({
  input: entries.map((name) => `src/entries/${name}.ts`),
  external: (id) =>
    isBuiltin(id) || (forNode && installedByUsers.some((name) => `${id}/`.startsWith(`${name}/`))),
  output: { dir: 'dist', sourcemap: minify, ...output },
  plugins: [compiled, nodeResolve(), minify ? [minifier, mapsPointToSource] : asciiOnly],
});

// What the browser entries have in common is one file, which a page fetches in one round trip.
const CORE = /\/src\/(support|core|features|whole|gdom)\//;
const manualChunks = (id) => (CORE.test(id) ? 'shared' : undefined);

export default [
  // Scripts, which `entries/umd.ts` makes UMD.
  ...['alpine', 'bide', 'wire', 'livewire', 'inspector'].map((name) =>
    bundle([`${name}.umd`], { format: 'iife', plugins: [copyForRequire] }),
  ),

  // The core alone, for the tests and the benchmark. The package leaves these out.
  ...['alpine', 'plain'].map((name) =>
    bundle([`core-${name}.umd`], { format: 'iife', entryFileNames: `unreleased/${name}.js` }),
  ),

  // ES modules for browsers and bundlers.
  bundle(['index', 'alpine', 'wire', 'page'], { manualChunks, chunkFileNames: '[name].js' }),
  bundle(['inject'], {}),

  // CommonJS. `require('bide/alpine')` gives the plugin, which is also its own `.default`.
  bundle(
    ['index', 'alpine'],
    {
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared.cjs',
      footer: ({ name }) =>
        name === 'alpine' ? 'module.exports = Object.assign(exports.default, exports);' : '',
    },
    { minify: false },
  ),

  // The wire host. It runs in pages too, where its libraries could not be found by name.
  bundle(['wire-host'], {}, { minify: false }),

  // The static renderer and the command, with the process and the thread that it starts, for Node.
  bundle(
    ['static', 'components', 'cli', 'cli-builder', 'cli-interrupter'],
    {
      chunkFileNames: 'node-[name].js',
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
    { minify: false, forNode: true },
  ),
];
