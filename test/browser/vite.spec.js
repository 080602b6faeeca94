// The Vite plugin, in real builds and a real development server.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import bide from 'bide/vite';
import { build, createLogger, createServer } from 'vite';
import { inApp } from './support/bundle.js';
import { ALPINE, documentOf, PLAIN, SPACER } from './support/markup.js';
import { expect, test } from './support/test.js';

const MAIN = `import Alpine from 'alpinejs'; import bide from 'bide/core/alpine'; import { configure, start } from 'bide/core';
  const modules = import.meta.glob('./islands/*.js');
  configure({ modules }); start();
  Alpine.plugin(bide);
  Alpine.asyncAlias(import.meta.glob('./components/*.js'));
  Alpine.asyncData('chart', () => import('./charting.js'));
  Alpine.asyncData('unsure', () => (window.isOld ? import('./components/far.js') : import('./charting.js')));
  Alpine.start();`;

const SOURCES = {
  'main.js': MAIN,
  'charting.js': `import './charting.css'; import { scale } from './scale.js'; scale(); ${ALPINE.module()}`,
  'charting.css': '#chart { order: 7 }',
  'scale.js': 'export const scale = () => log.push("scale")',
  'components/price-tag.js': ALPINE.module(),
  'components/unsure.js': ALPINE.module(),
  'components/far.js': `import { scale } from '../scale.js'; scale(); ${ALPINE.module()}`,
  'components/later.js': ALPINE.module(),
  'islands/clock.js': PLAIN.module(),
};

const component = (name, when) => `<p id="${name}" x-data="${name}()" x-load="${when}">${name}</p>`;
const BODY = [
  component('chart', 'eager'),
  component('priceTag', ''),
  '<p id="clock" data-bide="visible" data-bide-src="clock">clock</p>',
  component('later', 'event(go)'),
  component('unsure', 'eager'),
  SPACER + component('far', 'visible'),
].join('');

const pageOf = (body, head = '') =>
  documentOf(`${head}<script type="module" src="/main.js"></script>`, body);

const listeningLogger = (warnings) => ({
  ...createLogger('error'),
  warn: (text) => warnings.push(text),
});

/** Gives a build's files by their names, and Bide's warnings. */
const buildApp = (files, { options, ...config } = {}) =>
  inApp({ ...SOURCES, 'index.html': pageOf(BODY), ...files }, async (root) => {
    const warnings = [];
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'warn',
      plugins: [bide(options)],
      customLogger: listeningLogger(warnings),
      ...config,
      build: { write: false, manifest: true, ...config.build },
    });
    const built = Object.fromEntries(
      output.map(({ fileName, code, source }) => [fileName, code ?? source]),
    );
    return { built, warnings: warnings.filter((text) => /: (error|warning): /.test(text)) };
  });

/** Serves a build with its main chunk held back. `fetched` lists the lazy files that were asked for. */
const serve = (site, built, { folder = '/', page = '/' } = {}) => {
  const assets = Object.keys(built).filter((name) => name.startsWith('assets/'));
  const withCors = (body) => (response) =>
    response.setHeader('access-control-allow-origin', '*').end(body);
  site.serve({
    [page]: built['index.html'],
    ...Object.fromEntries(assets.map((name) => [folder + name, withCors(built[name])])),
  });
  const release = site.hold(folder + assets.find((name) => /index-.*js$/.test(name)));
  const lazy = assets.filter((name) => !/index-|head-start/.test(name));
  const fetched = () =>
    lazy
      .flatMap((name) =>
        Array(site.count(folder + name)).fill(name.replace(/^assets\/|-[\w-]{8}(?=\.)/g, '')),
      )
      .sort();
  return { release, fetched };
};

const EARLY = ['charting.css', 'charting.js', 'clock.js', 'price-tag.js', 'scale.js'];

for (const [where, baseFor, paths] of [
  ['at the root', () => '/'],
  ['under a relative base', () => './', { folder: '/shop/', page: '/shop/' }],
  [
    'on a CDN',
    (site) => `${site.origin.replace('127.0.0.1', 'localhost')}/cdn/`,
    { folder: '/cdn/' },
  ],
]) {
  test(`${where}, what is needed is fetched once, before the bundle has come`, async ({
    page,
    site,
    sees,
    still,
  }) => {
    const { built, warnings } = await buildApp({}, { base: baseFor(site) });
    const { release, fetched } = serve(site, built, paths);
    await page.goto(site.origin + (paths?.page ?? '/'), { waitUntil: 'commit' });
    await expect.poll(fetched).toEqual(EARLY);
    await still('log').toEqual([]);
    expect(fetched()).toEqual(EARLY);
    release();
    await sees('[log.toSorted(), errors, getComputedStyle($("#chart")).order]').toEqual([
      ['scale', 'start chart', 'start clock', 'start priceTag', 'start unsure'],
      [],
      '7',
    ]);
    expect([fetched(), warnings]).toEqual([EARLY, []]);
  });
}

test("it passes the page's CSP by Vite's nonce @chromium-only", async ({ page, site }) => {
  const policy = `<meta http-equiv="content-security-policy" content="script-src 'nonce-n' 'unsafe-eval'; style-src-elem 'nonce-n'">`;
  const { built } = await buildApp(
    { 'index.html': pageOf(BODY, policy) },
    { html: { cspNonce: 'n' } },
  );
  const { fetched } = serve(site, built);
  await page.goto(site.origin, { waitUntil: 'commit' });
  await expect.poll(fetched).toEqual(EARLY);
});

test("an empty x-load follows the app's default strategy @chromium-only", async ({
  page,
  site,
  still,
}) => {
  const main = MAIN.replace(
    'Alpine.start',
    `Alpine.asyncOptions({ defaultStrategy: 'hover' }); $&`,
  );
  const { built } = await buildApp({ 'main.js': main });
  const { fetched } = serve(site, built);
  await page.goto(site.origin, { waitUntil: 'commit' });
  await expect.poll(fetched).toContain('clock.js');
  await still('log').toEqual([]);
  expect(fetched()).toEqual(EARLY.filter((name) => name !== 'price-tag.js'));
});

for (const [app, main, holds] of [
  ['lazy chunks', MAIN, /price-tag/],
  ['none', 'console.log(1)', /^$/],
]) {
  test(`with no page and ${app}, the script is in the manifest @chromium-only`, async () => {
    const { built } = await buildApp(
      { 'main.js': main },
      { build: { rolldownOptions: { input: 'main.js' } } },
    );
    const { file, src } = JSON.parse(built['.vite/manifest.json'])['bide/head-start'];
    expect([src, String(built[file])]).toEqual(['bide/head-start', expect.stringMatching(holds)]);
  });
}

const SLIPS = {
  'index.html': pageOf('\n<p x-load="visble"></p><p x-load="own"></p>'),
  'main.js': `import { defineStrategy } from 'bide/core'; defineStrategy('own', () => {})`,
  'views/cart.blade.php': '\n\n<p data-bide="timer"></p>',
};
const placesIn = (warnings) =>
  warnings.flatMap((text) => text.match(/^\S+(?=:\d+: error)/gm)).sort();

test('a build warns of slips, and never has the inspector @chromium-only', async () => {
  const { built, warnings } = await buildApp(SLIPS, {
    options: { check: 'views', inspector: true },
  });
  expect(placesIn(warnings)).toEqual(['index.html:3', 'views/cart.blade.php:3']);
  expect(Object.values(built).join()).not.toContain('bide-inspector');
  expect(() => bide({ checks: [] })).toThrow('not "checks"');
  await expect(buildApp({}, { options: { check: ['gone'] } })).rejects.toThrow(
    /no file or folder ".*gone"/,
  );
});

for (const inspector of [false, true]) {
  test(`in development, it warns of slips, with inspector: ${inspector} @chromium-only`, ({
    page,
  }) =>
    inApp(
      { ...SLIPS, 'index.html': SLIPS['index.html'].replace(/<script src.*?script>/, '') },
      async (root) => {
        const warnings = [];
        const server = await createServer({
          root,
          configFile: false,
          cacheDir: join(root, '.cache'),
          plugins: [bide({ check: ['views'], inspector })],
          customLogger: listeningLogger(warnings),
          server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
        });
        try {
          const [url] = (await server.listen()).resolvedUrls.local;
          await page.goto(url);
          expect(placesIn(warnings)).toEqual(['index.html:3', 'views/cart.blade.php:3']);
          await expect(page.locator('bide-inspector')).toHaveCount(Number(inspector));
          const script = await fetch(`${url}bide/head-start`);
          expect([
            script.headers.get('content-type'),
            (await script.text()).startsWith('export {}'),
          ]).toEqual(['text/javascript', !inspector]);

          writeFileSync(join(root, 'views/cart.blade.php'), '<p data-bide="hovr"></p>');
          await expect.poll(() => placesIn(warnings)).toContain('views/cart.blade.php:1');
        } finally {
          await server.close();
        }
      },
    ));
}

test('a chunk is retried though the page cancels vite:preloadError', async ({
  page,
  site,
  sees,
}) => {
  const main = `import Alpine from 'alpinejs'; import bide, { use } from 'bide/core/alpine';
    import { recovery } from 'bide/features';
    addEventListener('vite:preloadError', (event) => event.preventDefault());
    use(recovery);
    Alpine.plugin(bide);
    Alpine.asyncAlias(import.meta.glob('./parts/*/index.js'));
    Alpine.start();`;
  const { built } = await buildApp({
    'main.js': main,
    'parts/map/index.js': ALPINE.module(),
    'parts/chart/index.js': `${ALPINE.module()}; window.isChart = true`,
    'index.html': pageOf(component('chart', 'load')),
  });
  const files = Object.entries(built).map(([name, body]) => [`/${name}`, body]);
  site.serve({ ...Object.fromEntries(files), '/': built['index.html'] });
  site.fail(files.find(([, body]) => String(body).includes('isChart'))[0], 1);
  await page.goto(site.origin);
  await sees('[log, errors]').toEqual([['start chart'], []]);
});
