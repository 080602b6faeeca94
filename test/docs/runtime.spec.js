import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { alpine, ALPINE, BIDE, PLAIN } from '../browser/support/markup.js';
import { expect, IMPORT_MAP, module, ROOT, test } from './support.js';

const BY_IMPORT = { head: IMPORT_MAP };
const installed = (name) => ({
  [`/node_modules/bide/dist/${name}`]: readFileSync(join(ROOT, 'dist', name)),
});

test('README.md', async ({ page, open, next, sees }) => {
  const files = {
    '/chart.js': ALPINE.module(),
    '/editor.js': PLAIN.module(),
  };
  await open({ head: '' }, next(), { files: { ...files, ...installed('core/alpine.umd.js') } });
  await page.click('button');
  await sees('[$("button").textContent, errors]').toEqual(['1', []]);

  await open(BY_IMPORT, `<p id="a" x-data="chart" x-load></p>${module(next())}`);
  await sees('[log, errors]').toEqual([['start a'], []]);

  await open(
    BY_IMPORT,
    PLAIN.lazy('eager', { name: 'editor' }) + module(`${next()} log.push('met')`),
  );
  await sees('[log.sort(), errors]').toEqual([['met', 'start a'], []]);

  // The first is run in start.spec.js, and the second is what runs this.
  expect(next().match(/^npm \w+/gm)).toEqual(['npm start', 'npm test']);
});

test('docs/core.md', async ({ page, open, next, sees }) => {
  const more = `x-load-replay @open.window="log.push('open')"`;
  await open(BY_IMPORT, ALPINE.lazy('event(open)', { more }) + module(next()), {
    files: { '/widget.js': ALPINE.module() },
  });
  await page.evaluate('emit("open")');
  await sees('[log, errors]').toEqual([['start a', 'open'], []]);
});

test('docs/language.md', async ({ page, open, next, sees }) => {
  await open(PLAIN, `${PLAIN.lazy(next())}<nav>Menu</nav>`, { head: IMPORT_MAP });
  await sees('[log, errors]').toEqual([['start a'], []]);

  const message = next().trim();
  await expect(page.evaluate(`Bide.parse(${/"[^"]*"$/.exec(message)})`)).rejects.toThrow(message);

  await open(BY_IMPORT, `<br><nav>Menu</nav>${module(`${next()} log.push(event?.type)`)}`);
  await page.hover('nav');
  await sees('log').toEqual(['pointerover']);

  const [call, tree] = next()
    .replace(/^import.*\s*/, '')
    .split('//');
  await open(PLAIN, '');
  expect(await page.evaluate(`Bide.${call}`)).toEqual(await page.evaluate(`(${tree})`));

  const start = 'import { start } from "bide"; start()';
  await open(BY_IMPORT, PLAIN.lazy('hash', { name: 'hashed' }) + module(next() + start), {
    files: { '/hashed.js': PLAIN.module() },
  });
  expect(await page.evaluate('settle().then(() => [log, errors])')).toEqual([[], []]);
  await page.evaluate('location.hash = "a"');
  await sees('log').toEqual(['start a']);
});

test('docs/alpine.md', async ({ open, next, sees }) => {
  await open(ALPINE, next(), { files: { '/chart.js': next() } });
  await sees('[Alpine.$data($("div")).max, errors]').toEqual([5, []]);

  const head = `<script>document.addEventListener('async-alpine:init', () => { ${next()} })</script>`;
  await open(ALPINE, '<p x-data x-tooltip="Hi"></p>', {
    head,
    files: {
      '/tooltip.js': 'export default (element, { expression }) => { element.title = expression }',
    },
  });
  await sees('[$("p").title, errors]').toEqual(['Hi', []]);

  const more = `data-bide-props='{"type":"bar"}'`;
  await open(
    { head: BIDE + alpine() },
    ALPINE.lazy('', { more, inner: '<canvas x-ref="canvas"></canvas>' }),
    {
      files: {
        '/widget.js': next(),
        '/vendor/chart.umd.js': readFileSync(join(ROOT, 'node_modules/chart.js/dist/chart.umd.js')),
      },
    },
  );
  await sees('[window.Chart?.getChart($("canvas"))?.config.type, errors]').toEqual(['bar', []]);
});

test('docs/html.md', async ({ page, open, next }) => {
  await open(PLAIN, next(), { files: { '/clock.js': next() } });
  await expect(page.locator('div')).toHaveText(/\d:\d\d/);

  const dial =
    'export default class extends HTMLElement { connectedCallback() { this.onclick = () => this.textContent++ } }';
  await open(PLAIN, next(), { files: { '/dial.js': dial } });
  await page.click('a-dial');
  await expect(page.locator('a-dial')).toHaveText('1');

  await open(PLAIN, next(), { files: { '/rows': '<tr><td>Mars</td></tr>' } });
  await expect(page.locator('tbody td')).toHaveText('Mars');

  await open(PLAIN, `<br>${next()}`, { head: '<style>div { height: 20px }</style>' });
  await page.hover('div');
  await expect(page.getByAltText('Preview')).toBeAttached();
});

test('docs/guarantees.md', async ({ page, site, open, next }) => {
  const logged = page.waitForEvent('console', (message) =>
    message.text().includes('Offer a reload'),
  );
  await open(PLAIN, PLAIN.lazy('', { name: 'gone' }), { head: `<script>${next()}</script>` });
  expect((await logged).text()).toContain(`${site.origin}/gone.js`);
});

test('docs/gdom.md', async ({ open, next, sees }) => {
  await open(BY_IMPORT, module(next()), {
    files: { '/docs/assets/js/slider.js': 'log.push("slider")' },
  });
  await sees('[log, errors]').toEqual([['slider'], []]);
});

test('docs/inspector.md', async ({ page, open, next }) => {
  await open(PLAIN, PLAIN.lazy('event(never)'), {
    head: next(),
    files: installed('inspector.umd.js'),
  });
  await expect(page.locator('.toggle')).toHaveText('Bide: 1 waiting');
});

test('docs/architecture.md', async ({ open, page, next, sees, still }) => {
  const bundled = (contents) => {
    const stdin = { contents, loader: 'ts', resolveDir: join(ROOT, 'src/core/triggers') };
    return module(buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text);
  };
  await open(
    PLAIN,
    PLAIN.lazy('') + bundled(`${next()} import { use } from '../use.js'; use(timeline)`),
  );
  await sees('log').toEqual(['start a']);
  await sees('performance.getEntriesByType("measure").map(({ name }) => name)').toEqual([
    'bide /widget.js',
  ]);

  await open(PLAIN, bundled(`${next()} Bide.defineStrategy('online', online.arm)`));
  await still('errors').toEqual([]);
  await page.context().setOffline(true);
  await sees('navigator.onLine').toBe(false);
  await page.evaluate('void Bide.when("online").then(({ type }) => log.push(type))');
  await page.context().setOffline(false);
  await sees('log').toEqual(['online']);
});
