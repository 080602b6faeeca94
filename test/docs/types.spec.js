import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { inApp } from '../browser/support/bundle.js';
import { expect, PAGES, ROOT, test, textOf } from './support.js';

const compilerOptions = {
  strict: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2023',
  module: 'preserve',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  types: ['node', 'vite/client'],
};

// What the examples take from the page, or from files that the docs do not show.
const GLOBALS = `import type { AsyncAlpine } from 'bide/alpine';
  declare module 'alpinejs' { interface Alpine extends AsyncAlpine {} }
  declare global {
    const Alpine: import('alpinejs').Alpine;
    const Bide: typeof import('bide') & { require: typeof import('bide').loadAssets };
    const Chart: new (canvas: Element, config: object) => object;
  }`;
const UNSHOWN = {
  'globals.d.ts': GLOBALS,
  'modules.d.ts': `declare module '*.vue' { const component: import('vue').Component; export default component }`,
  'README/chart.js': 'export default () => ({})',
  'static/components.js': 'export const Main = () => null, Chart = () => null',
  'recipes/application.js': `import { Application } from '@hotwired/stimulus'; export const application = Application.start()`,
  'alpine/tooltip.js': 'export default () => {}',
  'frameworks/Counter.tsx': 'export default ({ start }: { start: number }) => <b>{start}</b>',
};

const filesOf = (page) =>
  [...textOf(page).matchAll(/^ *```([jt]sx?)\n(.*?)^ *```$/gms)].map(
    ([, language, code], index) => {
      const name = /^\/\/ (\S+)\n/.exec(code)?.[1];
      // This one is a file of the project's own.
      const own = code.replace(
        /'\.\.\/\.\.\/(support|core)\/|'\.\/(?=types\.js)/g,
        (_, folder = 'core/triggers') => `'${ROOT}src/${folder}/`,
      );
      const pragma = page === 'docs/static.md' ? '/** @jsxImportSource preact */\n' : '';
      // Several recipes on this page have one name.
      const unique = page === 'docs/frameworks.md' ? name.replace('counter', index) : name;
      return [join(basename(page, '.md'), unique ?? `${index}.${language}`), pragma + own];
    },
  );

/** People paste JavaScript into TypeScript files too. A comment's types do not count there. */
const alsoAsTypeScript = ([path, code]) =>
  path.endsWith('.js') && !/@(type|returns) /.test(code)
    ? [
        [path, code],
        [path.replace(/js$/, 'pasted.ts'), code],
      ]
    : [[path, code]];

test('every example passes strict tsc', async () => {
  test.setTimeout(120_000);
  const files = {
    ...UNSHOWN,
    ...Object.fromEntries(PAGES.flatMap(filesOf).flatMap(alsoAsTypeScript)),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  };
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = await inApp(files, (cwd) =>
    spawnSync('node', [tsc, '--pretty', 'false'], { cwd, encoding: 'utf8' }),
  );
  expect([stdout, status]).toEqual(['', 0]);
});
