import { isBuiltin } from 'node:module';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { commonJs, fewerWords, inBlock, packed } from './scripts/build/plugins.mjs';
import { vendored } from './scripts/build/vendored.mjs';

// Fields of internal objects, which the script builds shorten. No public or DOM name may be here.
const INTERNAL_FIELDS = [
  ...['adapter', 'host', 'identity', 'waitsFor', 'stops', 'rank', 'state', 'wanted', 'activate'],
  ...['failure', 'watched', 'inspect', 'download', 'release'],
  ...['controller', 'downloads', 'fragment', 'isFilled'],
];

const script = (name, moreFields = []) => ({
  input: `src/entries/${name}.ts`,
  output: {
    file: `dist/${name}.js`,
    sourcemap: 'hidden',
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
  },
  plugins: [
    typescript(),
    fewerWords(),
    terser({
      ecma: 2022,
      module: true,
      compress: {
        passes: 3,
        inline: 1,
        pure_getters: true,
        unsafe: true,
        unsafe_arrows: true,
        // No boolean is handed out, and the DOM takes 1 for true.
        booleans_as_integers: true,
      },
      mangle: {
        properties: {
          regex: RegExp(`^(${[...INTERNAL_FIELDS, ...moreFields].join('|')})$`),
          builtins: true,
        },
      },
      format: { shorthand: false, ascii_only: true },
    }),
    inBlock(),
    packed(),
  ],
});

const entries = (...names) => names.map((name) => `src/entries/${name}.ts`);
const input = entries('index', 'alpine');

export default [
  {
    input,
    output: { dir: 'dist', chunkFileNames: 'shared.js', sourcemap: true },
    plugins: [
      typescript({ declaration: true, declarationDir: 'dist/types' }),
      // Minified, since browsers load these as they are. Bundlers need the comments on `import()`.
      terser({
        ecma: 2022,
        compress: { passes: 2, inline: 1 },
        format: { comments: /vite-ignore|webpackIgnore/, preserve_annotations: true },
      }),
    ],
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
  script('alpine.umd', ['operator', 'operands', 'trigger']),
  script('bide.umd'),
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
