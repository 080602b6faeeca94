import { isBuiltin } from 'node:module';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import {
  commonJs,
  fewerWords,
  inBlock,
  packed,
  stripTypes,
  whenFromIndex,
} from './scripts/build/plugins.mjs';
import { leanMorph, MORPH } from './scripts/build/morph.mjs';
import { vendored } from './scripts/build/vendored.mjs';

// Fields of internal objects, which the script builds shorten. No public or DOM name may be here.
const INTERNAL_FIELDS = [
  ...['adapter', 'host', 'identity', 'waitsFor', 'stops', 'rank', 'state', 'wanted', 'activate'],
  ...['failure', 'watched', 'inspect', 'download', 'release', 'defaults'],
  ...['controller', 'downloads', 'fragment', 'isFilled'],
];

const script = (name, fields, { sources = [typescript()], hasBooleans = false } = {}) => ({
  input: `src/entries/${name}.ts`,
  output: {
    file: `dist/${name}.js`,
    sourcemap: 'hidden',
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
  },
  plugins: [
    ...sources,
    fewerWords(),
    terser({
      ecma: 2022,
      module: true,
      compress: {
        passes: 6,
        inline: 1,
        pure_getters: true,
        unsafe: true,
        unsafe_arrows: true,
        // Where no boolean is handed out, since the DOM takes 1 for true.
        booleans_as_integers: !hasBooleans,
      },
      mangle: {
        properties: {
          regex: RegExp(`^(${fields.join('|')})$`),
          builtins: true,
        },
      },
      format: { shorthand: false, ascii_only: true },
    }),
    inBlock(),
    packed(),
  ],
});

// No name that the protocol, the DOM, Alpine or an event's detail has may be here.
const WIRE_FIELDS = [
  ...['encoded', 'confirmed', 'local', 'heard', 'lazyCall', 'queued', 'inFlight', 'sent'],
  ...['sentPaths', 'isBusy', 'prefetched', 'uploading', 'painters', 'painted', 'isStale'],
  ...['succeed', 'fail', 'modifiers', 'isOpen', 'partners', 'unused', 'settled', 'component'],
  ...['entry', 'deferModels', 'host', 'state', 'failure', 'operator', 'operands'],
  // The morph's own.
  ...['differentElementNamesTypesOrKeys', 'patch', 'patchNodeValue', 'patchAttributes', 'getKey'],
  ...['patchChildren', 'keyToMap', 'addNodeBefore', 'swapElements', 'skipUntilCondition'],
  ...['startComment', 'endComment', 'nextNode', 'lookahead', 'updating', 'updated', 'removing'],
  ...['removed', 'adding', 'added'],
];

const HOST_LIBRARIES = [
  ...['hmac', 'sha2', 'utils'].map((name) => `@noble/hashes/${name}.js`),
  'multipasta',
];

// Minified, since browsers load these as they are. Bundlers need the comments on `import()`.
const forBrowsers = () =>
  terser({
    ecma: 2022,
    compress: { passes: 2, inline: 1 },
    format: { comments: /vite-ignore|webpackIgnore/, preserve_annotations: true },
  });

/** An opt-in entry is one file, so that no other entry's chunks change for it. */
const alone = (name, ...plugins) => ({
  input: `src/entries/${name}.ts`,
  output: { file: `dist/${name}.js`, sourcemap: true, format: /umd/.test(name) ? 'iife' : 'es' },
  plugins: [...plugins, stripTypes()],
});

const entries = (...names) => names.map((name) => `src/entries/${name}.ts`);
const input = entries('index', 'alpine');

export default [
  {
    input,
    output: { dir: 'dist', chunkFileNames: 'shared.js', sourcemap: true },
    plugins: [typescript({ declaration: true, declarationDir: 'dist/types' }), forBrowsers()],
  },
  {
    input,
    output: {
      dir: 'dist',
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared.cjs',
      sourcemap: true,
    },
    plugins: [typescript({ declaration: true, declarationDir: 'dist/types-cjs' }), commonJs()],
  },
  // The plugin alone hands out no tree and no mount context, so their fields are internal too.
  script('alpine.umd', [...INTERNAL_FIELDS, 'operator', 'operands', 'trigger']),
  script('bide.umd', INTERNAL_FIELDS),
  alone('wire', whenFromIndex(), vendored([MORPH]), leanMorph(), forBrowsers()),
  script('wire.umd', WIRE_FIELDS, {
    sources: [vendored([MORPH]), leanMorph(), stripTypes()],
    hasBooleans: true,
  }),
  alone('wire-host', vendored(HOST_LIBRARIES)),
  alone('inject', forBrowsers()),
  alone('inspector.umd', forBrowsers()),
  {
    input: entries('static', 'components', 'cli', 'page'),
    external: (id) => isBuiltin(id) || /^(esbuild|preact)/.test(id),
    output: {
      dir: 'dist',
      chunkFileNames: 'node-[name].js',
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
      sourcemap: true,
    },
    plugins: [vendored(['acorn', 'eslint-scope', 'jsonc-parser', 'sirv']), typescript()],
  },
];
