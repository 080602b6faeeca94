import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { compiled } from './scripts/build/compile.mjs';
import {
  asciiOnly,
  copyForRequire,
  coreMinifier,
  inliner,
  mapsPointToSource,
  minifier,
  without,
} from './scripts/build/plugins.mjs';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installedByUsers = Object.keys({ ...dependencies, ...peerDependencies });

/** One bundle of these entries. It is either minified and has a map, or can be read as it is. */
const bundle = (entries, output, { minify = minifier, forNode = false, unused = [] } = {}) => ({
  input: entries.map((name) => `src/entries/${name}.ts`),
  external: (id) =>
    isBuiltin(id) || (forNode && installedByUsers.some((name) => `${id}/`.startsWith(`${name}/`))),
  output: { dir: 'dist', sourcemap: Boolean(minify), ...output },
  plugins: [
    compiled,
    unused[0] && without(unused),
    nodeResolve(),
    minify ? [inliner, minify, mapsPointToSource] : asciiOnly,
  ],
});

// What the browser entries have in common is two files, which a page fetches in one round trip.
const manualChunks = (id) => {
  if (/\/src\/(support|core)\//.test(id)) return 'shared-core';
  return /\/src\/(features|whole|gdom)\//.test(id) ? 'shared' : undefined;
};

/** `core-alpine` is published as `core/alpine`. */
const fileOf =
  (extension) =>
  ({ name }) =>
    name.replace(/^core-/, 'core/') + extension;

// What the core does for want of a feature, and so never does in a whole script.
const UNUSED_IN_WHOLE = {
  any: ['checkDirectives', 'checkMarkup', 'checkAlpineMarkup', 'checkArgument', 'checkContent'],
  layout: ['listenInside', 'watchOwnBox'],
  recovery: ['importUrl', 'isPinned'],
  replay: ['holdOrPass', 'noteEdits'],
};

const FOR_BROWSERS = ['index', 'alpine', 'core', 'core-alpine', 'features'];

export default [
  // Scripts, which `entries/umd.ts` makes UMD.
  ...['alpine', 'bide', 'wire', 'livewire', 'inspector'].map((name) =>
    bundle(
      [`${name}.umd`],
      { format: 'iife', plugins: [copyForRequire] },
      { unused: ['alpine', 'bide'].includes(name) ? Object.values(UNUSED_IN_WHOLE).flat() : [] },
    ),
  ),

  // The core's scripts are for a script tag alone.
  ...['core-alpine', 'core-plain'].map((name) =>
    bundle(
      [`${name}.umd`],
      {
        format: 'iife',
        strict: false,
        sourcemap: 'hidden',
        entryFileNames: fileOf('.js'),
      },
      { minify: coreMinifier },
    ),
  ),

  // ES modules for browsers and bundlers.
  bundle([...FOR_BROWSERS, 'wire', 'page'], {
    manualChunks,
    // A bundler warns of an import that names nothing.
    hoistTransitiveImports: false,
    entryFileNames: fileOf('.js'),
    chunkFileNames: '[name].js',
  }),
  bundle(['inject'], {}),

  // The Vite plugin copies this into an app's build.
  bundle(['vite-head-start'], {}, { minify: coreMinifier }),

  // CommonJS. `require('bide/alpine')` gives the plugin, which is also its own `.default`.
  bundle(
    FOR_BROWSERS,
    {
      format: 'cjs',
      exports: 'named',
      manualChunks,
      entryFileNames: fileOf('.cjs'),
      chunkFileNames: '[name].cjs',
      footer: ({ name }) =>
        name.endsWith('alpine') ? 'module.exports = Object.assign(exports.default, exports);' : '',
    },
    { minify: false },
  ),

  // The wire host. It runs in pages too, where its libraries could not be found by name.
  bundle(['wire-host'], {}, { minify: false }),

  // The static renderer, the Vite plugin and the command, with the process and the thread that it starts, for Node.
  bundle(
    ['static', 'components', 'vite', 'cli', 'cli-builder', 'cli-interrupter'],
    {
      chunkFileNames: 'node-[name].js',
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
    { minify: false, forNode: true },
  ),
];
