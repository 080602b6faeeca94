import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import, besides itself.
const RUNTIME = ['support', 'core', 'features'];
const MAY_IMPORT = {
  support: [],
  core: ['support'],
  features: ['support', 'core'],
  whole: RUNTIME,
  gdom: RUNTIME,
  static: [...RUNTIME, 'whole', 'gdom', 'diagnose'],
  diagnose: RUNTIME,
  cli: [...RUNTIME, 'static', 'diagnose'],
  vite: [...RUNTIME, 'static', 'cli'],
  inject: ['support'],
  wire: [...RUNTIME, 'inject'],
  inspector: [...RUNTIME, 'diagnose'],
};

const FOLDERS = [...Object.keys(MAY_IMPORT), 'entries'];

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${FOLDERS.filter((each) => each !== folder && !allowed.includes(each)).join('|')})/`,
            message: `${folder}/ may import ${allowed.join(', ') || 'nothing else'}.`,
          },
        ],
      },
    ],
  },
}));

// A feature can be deleted, and no other is lost.
const FEATURES = readdirSync(new URL('src/features', import.meta.url));
const featuresStandAlone = {
  files: ['src/features/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: `ImportDeclaration[source.value=/^\\.\\.\\u002F(${FEATURES.join('|')})\\u002F/]`,
        message: 'A feature may not import another.',
      },
    ],
  },
};

// What only `livewire.umd.js` has must not reach `wire.umd.js`.
const clientKnowsNoFeature = {
  files: ['src/wire/{client,host}/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: 'ImportDeclaration[source.value=/livewire\\u002F/]',
        message: 'Only entries/ may import wire/livewire/.',
      },
    ],
  },
};

const PAGE_GLOBALS = [
  '$',
  'Alpine',
  'Bide',
  'Chart',
  'Idiomorph',
  'armed',
  'clock',
  'emit',
  'errors',
  'failures',
  'forFrames',
  'observers',
  'oracle',
  'pauses',
  'reported',
  'settle',
  'shuffle',
  'skipPauses',
  'states',
];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'demo/site/out'] },
  js.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: globals.node },
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['{test,bench,demo}/**/*.js'],
    languageOptions: {
      globals: {
        ...globals.browser,
        ...Object.fromEntries(PAGE_GLOBALS.map((name) => [name, 'readonly'])),
      },
    },
  },
  {
    files: ['{test,demo}/**/*.{mts,cts,ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Whatever a user's module throws is passed on as it is, and may be anything.
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
      '@typescript-eslint/no-base-to-string': 'off',
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
      // `async` also serves to turn a throw into a rejection.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['src/{core/language,diagnose}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  importDirection,
  featuresStandAlone,
  clientKnowsNoFeature,
);
