import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inApp } from '../browser/support/bundle.js';
import { alpine, CORE_PLAIN, PLUGIN } from '../browser/support/markup.js';
import { expect, ROOT, test } from './support.js';

const NO_HEAD = { head: '' };
const copy = (path) => readFileSync(join(ROOT, path));

/** Builds a Laravel app's scripts. Gives them by their URLs, and the view with the tags that `@vite` writes. */
const buildForLaravel = (files, view) =>
  inApp({ ...files, 'resources/views/home.blade.php': view }, (cwd) => {
    const vite = join(ROOT, 'node_modules/vite/bin/vite.js');
    const { status, stderr } = spawnSync('node', [vite, 'build'], { cwd, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    const read = (path) => readFileSync(join(cwd, 'public/build', path), 'utf8');
    const manifest = JSON.parse(read('manifest.json'));
    const tagOf = ([, name]) =>
      `<script type="module" src="/build/${manifest[name].file}"></script>`;
    const assets = readdirSync(join(cwd, 'public/build/assets')).map((name) => `assets/${name}`);
    return {
      files: Object.fromEntries(assets.map((path) => [`/build/${path}`, read(path)])),
      body: view.replace(/@vite.*/, (call) => [...call.matchAll(/'(.*?)'/g)].map(tagOf).join('')),
    };
  });

test('docs/recipes.md', async ({ page, open, next, sees }) => {
  test.setTimeout(60_000);
  const [config, app, view, likes, django, shopify] = Array.from({ length: 6 }, next);
  const countsAClick = async (selector = 'button') => {
    await sees('states').toContain(' ready');
    await page.click(selector);
    await sees(`[$('${selector}').textContent.trim(), errors]`).toEqual(['1', []]);
  };

  const { files: built, body } = await buildForLaravel(
    {
      'vite.config.js': config,
      'resources/js/app.js': app,
      'resources/js/components/likes.js': likes,
    },
    view,
  );
  await open(NO_HEAD, body, { files: built });
  await countsAClick();

  const files = {
    '/bide.js': copy('dist/core/alpine.umd.js'),
    '/alpine.js': copy('node_modules/alpinejs/dist/cdn.min.js'),
    '/likes.js': likes,
  };
  await open(NO_HEAD, django.replace(/{% static '(.*?)' %}/g, '/$1'), { files });
  await countsAClick();
  // Shopify's URLs have no scheme, and a version.
  const host = new URL(page.url()).host;
  await open(NO_HEAD, shopify.replace(/{{ '(.*?)' \| asset_url }}/g, `//${host}/$1?v=1`));
  await countsAClick();

  await open({ head: PLUGIN + alpine() }, next());
  await page.click('#open');
  await countsAClick('dialog button');

  const imports = { '@hotwired/stimulus': '/node_modules/@hotwired/stimulus/dist/stimulus.js' };
  const head = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="/application.js"></script>${CORE_PLAIN}`;
  await open({ head }, next(), {
    files: {
      '/hello.js': next(),
      '/application.js': `import { Application } from '@hotwired/stimulus';
        export const application = Application.start()`,
    },
  });
  await page.click('button');
  await sees('[$("div").textContent, errors]').toEqual(['Hello', []]);
});
