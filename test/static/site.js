import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** A source file whose default export is `code`, with all the components imported. */
export const source = (code, before = '') =>
  `import { AlpineComponent, Dynamic, Preload, Script, WidgetPlaceholder } from 'streak/components';
  ${before}\nexport default ${code};`;

export const layout = (body = '<WidgetPlaceholder />', head = '') =>
  source(`({ metadata }) => <html><head>${head}</head><body>${body}</body></html>`);

/** A sitemap entry. A widget is its type, which is then its id too, or a whole entry. */
export const entry = (widgets = [], { url = '/', ...config } = {}) => ({
  url,
  renderConfig: {
    renderId: 'page',
    rootLayout: 'Main',
    widgets: widgets.map((each) => (typeof each === 'string' ? { id: each, type: each } : each)),
    ...config,
  },
});

export const writeFiles = (dir, files) => {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
};

/** Writes a site to a new folder outside the checkout. It has one page, unless `pages` is given. */
export const makeSite = ({ widgets = {}, pages = [entry(Object.keys(widgets))], files } = {}) => {
  const dir = mkdtempSync(join(tmpdir(), 'bide-site-'));
  writeFiles(dir, {
    'streak.sitemap.json': JSON.stringify(pages),
    'src/layouts/Main.tsx': layout(),
    ...Object.fromEntries(
      Object.entries(widgets).map(([type, code]) => [
        `src/widgets/${type}.tsx`,
        code.includes('export default') ? code : source(code),
      ]),
    ),
    ...files,
  });
  return dir;
};

/** Gives a site packages of this checkout: each key is the name that the site knows one by. */
export const linkPackages = (dir, packages) => {
  for (const [name, ours] of Object.entries(packages)) {
    const link = join(dir, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(fileURLToPath(new URL(`../../node_modules/${ours}`, import.meta.url)), link);
  }
};

export const TAILWIND_3 = { tailwindcss: 'tailwindcss-3' };
export const TAILWIND_4 = {
  tailwindcss: 'tailwindcss',
  '@tailwindcss/postcss': '@tailwindcss/postcss',
};

export const readTree = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true })
      .filter((path) => statSync(join(dir, path)).isFile())
      .map((path) => [path, readFileSync(join(dir, path), 'utf8')]),
  );

/** The environment for a Node process whose clocks run `speed` times as fast. */
export const withQuickClock = (speed) => ({
  ...process.env,
  CLOCK_SPEED: speed,
  NODE_OPTIONS: `--import ${new URL('quick-clock.js', import.meta.url)}`,
});

export const bide = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
