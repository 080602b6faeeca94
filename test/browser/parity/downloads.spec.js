import { createHash } from 'node:crypto';
import { ALPINE, KINDS, PLAIN } from '../support/markup.js';
import { expect, test } from '../support/test.js';

const hashOf = (text) => `sha384-${createHash('sha384').update(text).digest('base64')}`;
const requiring = (text) =>
  `<script type="importmap">${JSON.stringify({ integrity: { '/widget.js': hashOf(text) } })}</script>`;
const onInit = (code) =>
  `<script>document.addEventListener('async-alpine:init', () => { ${code} })</script>`;
const STATE = '$("#a").dataset.bideState';

const configure = (page, settings) =>
  page.evaluate(
    `import('/dist/index.js').then((bide) => bide.configure(${JSON.stringify(settings)}))`,
  );

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    test('a retry never runs a file whose hash the page refuses', async ({ open, sees, still }) => {
      await open(kind, kind.lazy(''), {
        head: `${requiring('the file as it was')}<script>skipPauses()</script>`,
        files: { '/widget.js': `log.push('ran'); ${kind.module()}` },
      });
      await sees(STATE).toBe('error');
      await still('log').toEqual([]);
    });

    test('a retry runs a file whose hash is right @feature', async ({ site, open, sees }) => {
      site.fail('/widget.js', 1);
      await open(kind, kind.lazy(''), { head: requiring(kind.module()) });
      await sees('log').toEqual(['start a']);
    });

    test('a dependency with the same name is never started', async ({ site, open, sees }) => {
      site.fail('/vendor/chart.js', 1);
      await open(kind, kind.lazy('', { name: 'parts/chart' }).replace('"parts/chart"', '"chart"'), {
        files: {
          '/parts/chart.js': `import '/vendor/chart.js'; ${kind.module()}`,
          '/vendor/chart.js': `export default () => { log.push('library'); return {} }`,
        },
      });
      await sees(STATE).toMatch(/ready|error/);
      await sees('log').not.toContain('library');
      expect(site.count('/vendor/chart.js')).toBeGreaterThan(0);
    });

    test('a missing named import is not retried', async ({ site, open, sees }) => {
      await open(kind, kind.lazy(''), {
        files: {
          '/widget.js': `import { fetchModule } from '/imported.js'; ${kind.module()}`,
          '/imported.js': '',
        },
      });
      await sees(STATE).toBe('error');
      expect(site.count('/widget.js')).toBe(1);
    });

    test('a wrong MIME type is retried', async ({ site, open, sees }) => {
      const respond = (response) =>
        site.count('/widget.js') > 1
          ? response.end(kind.module())
          : response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Deploying');
      await open(kind, kind.lazy(''), { files: { '/widget.js': respond } });
      await sees('log').toEqual(['start a']);
    });

    test('a cross-origin refusal is retried', async ({ site, open, sees }) => {
      const respond = (response) => {
        if (site.count('/widget.js') > 1) response.setHeader('access-control-allow-origin', '*');
        response.end(kind.module());
      };
      const elsewhere = site.origin.replace('127.0.0.1', 'localhost');
      await open(kind, kind.lazy('').replace('/widget.js', `${elsewhere}$&`), {
        files: { '/widget.js': respond },
      });
      await sees('log').toEqual(['start a']);
    });

    test('a module that hangs is an error, and starts once if it arrives', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      const release = site.hold('/widget.js');
      await open(kind, kind.lazy('event(go)'));
      await configure(page, { timeout: 100 });
      await page.evaluate(`emit('go')`);
      await sees('failures').toEqual([
        {
          cause: 'Bide: timeout: expected /widget.js to arrive within 100 ms',
          url: `${site.origin}/widget.js`,
        },
      ]);
      release();
      await sees(STATE).toBe('ready');
      await still('[log, armed()]').toEqual([['start a'], []]);
    });

    test('load gets past a request that hangs', async ({ page, site, open, sees }) => {
      const respond = (response) => site.count('/widget.js') > 1 && response.end(kind.module());
      await open(kind, kind.lazy('event(go)'), { files: { '/widget.js': respond } });
      await configure(page, { timeout: 100 });
      await page.evaluate(`emit('go')`);
      await sees(STATE).toBe('error');
      await configure(page, { timeout: 5000 });
      await page.evaluate(`load($('#a')).then(() => {})`);
      await sees('log').toEqual(['start a']);
    });
  });
}

for (const [attribute, path, body] of [
  ['data-bide-assets', '/late.js', 'log.push("asset")'],
  ['data-bide-assets', '/late.css', 'p { color: red }'],
  ['data-bide-html', '/late.html', '<p>Late</p>'],
]) {
  test(`${path} that hangs is an error until it arrives @feature`, async ({
    page,
    site,
    open,
    sees,
  }) => {
    const release = site.hold(path);
    await open(PLAIN, `<div id="a" data-bide="event(go)" ${attribute}="${path}"></div>`, {
      files: { [path]: body },
    });
    await page.evaluate(`Bide.configure({ timeout: 100 }); emit('go')`);
    await sees('failures').toMatchObject([
      { url: site.origin + path, cause: expect.stringContaining('timeout') },
    ]);
    release();
    await sees('states').toEqual(['a loading', 'a error', 'a loading', 'a ready']);
    expect(site.count(path)).toBe(1);
  });
}

test("a loader's dependency with the same name is never started", async ({ site, open, sees }) => {
  site.fail('/vendor/chart.js', 1);
  await open(ALPINE, '<div id="a" x-data="chart" x-load></div>', {
    head: onInit(`Alpine.asyncData('chart', () => import('/parts/chart.js'))`),
    files: {
      '/parts/chart.js': `import '/vendor/chart.js'; ${ALPINE.module()}`,
      '/vendor/chart.js': `export default () => { log.push('library'); return {} }`,
    },
  });
  await sees(STATE).toMatch(/ready|error/);
  await sees('log').not.toContain('library');
  expect(site.count('/vendor/chart.js')).toBeGreaterThan(0);
});

test("Vite's failed CSS preload is retried, and the styles come too @feature", async ({
  site,
  open,
  sees,
}) => {
  // As Vite's helper does, it asks for a stylesheet only once.
  const loader = `async () => {
    if (!$('link[href="/widget.css"]')) await new Promise((onload, reject) => {
      const onerror = () => reject(Error('Unable to preload CSS for /widget.css'));
      document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/widget.css', onload, onerror }));
    });
    return import('/widget.js');
  }`;
  site.fail('/widget.css', 2);
  await open(ALPINE, '<div id="a" x-data="widget" x-load></div>', {
    head: onInit(`Alpine.asyncData('widget', ${loader})`),
    files: { '/widget.css': '#a { order: 7 }' },
  });
  await sees('[log, errors, getComputedStyle($("#a")).order]').toEqual([['start a'], [], '7']);
});
