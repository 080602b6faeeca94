import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import, besides itself.
const CORE = ['strategy', 'triggers', 'network', 'island'];
const MAY_IMPORT = {
  strategy: [],
  triggers: ['strategy'],
  network: ['strategy', 'triggers'],
  island: ['strategy', 'triggers', 'network'],
  alpine: CORE,
  html: CORE,
  gdom: CORE,
  static: [...CORE, 'gdom'],
  inject: ['strategy'],
  wire: [...CORE, 'inject'],
  inspector: [...CORE, 'static'],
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

const PAGE_GLOBALS = [
  '$',
  'Alpine',
  'Bide',
  'Chart',
  'Idiomorph',
  'armed',
  'emit',
  'errors',
  'failures',
  'forFrames',
  'observers',
  'settle',
  'shuffle',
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
      // `await null` waits for a microtask, and `async` turns a throw into a rejection.
      '@typescript-eslint/await-thenable': 'off',
      '@typescript-eslint/require-await': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[computed=false] > Identifier.property[name=/^.$/], Property > Identifier.key[name=/^.$/]',
          message: 'The build takes any one-letter field for one that it has shortened.',
        },
        {
          selector:
            'MemberExpression[property.name=forEach][object.callee.property.name=querySelectorAll]',
          message: 'The build turns forEach into map, which only arrays have.',
        },
      ],
    },
  },
  {
    files: ['src/strategy/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  // These are in no packed script build.
  {
    files: ['src/{static,wire/host,inject,inspector}/**'],
    rules: { 'no-restricted-syntax': 'off' },
  },
  importDirection,
);
