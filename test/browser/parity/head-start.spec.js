import { ALPINE, BIDE, CORE_ALPINE, KINDS, PLUGIN, script, SPACER } from '../support/markup.js';
import { expect, test as base } from '../support/test.js';

const ALPINE_PATH = '/node_modules/alpinejs/dist/cdn.js';
// Firefox preloads only in a page that has a module script.
const MODULE = '<script type="module" src="/empty.js"></script>';

const test = base.extend({
  /** Opens a page whose own scripts are held back. Gives the function that lets them through. */
  begin: ({ site, open, sees }, use) =>
    use(
      async (
        kind,
        body,
        { own = '', head = MODULE, tag = kind === ALPINE ? PLUGIN : BIDE, files, hash } = {},
      ) => {
        const release = site.hold('/site.js');
        const scripts = `${tag}${script('/ran.js')}${script('/site.js')}${script(ALPINE_PATH)}`;
        await open(
          { ...kind, head: head + scripts.replaceAll('<script defer', '<script nonce="n" defer') },
          body,
          {
            waitUntil: 'commit',
            hash,
            files: {
              '/site.js': own,
              '/empty.js': '',
              '/ran.js': 'window.hasRun = true',
              ...files,
            },
          },
        );
        await sees('window.hasRun').toBe(true);
        return release;
      },
    ),
});

const modulesOf = (site) =>
  ['widget', 'near', 'other'].filter((name) => site.count(`/${name}.js`) > 0);

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    test('what is needed is fetched once, before the site runs, and not run early', async ({
      site,
      begin,
      sees,
      still,
    }) => {
      const other = (when, more) => kind.lazy(when, { id: 'x', name: 'other', ...more });
      const waiting = [
        other('event(go)', { inner: other('eager') }),
        other('visible && media(print)'),
        other('own'),
        `<template>${other('eager')}</template>`,
        `<div x-data x-show="false">${other('visible')}</div>`,
        ...[':class', 'x-bind:class', ':style', ':hidden', 'x-bind'].map(
          (name) => `<div x-data ${name}="{}">${other('visible')}</div>`,
        ),
        SPACER + other('visible'),
      ];
      const code = `log.push('ran'); ${kind.module()}`;
      const release = await begin(
        kind,
        kind.lazy('eager') + kind.lazy('visible', { id: 'b', name: 'near' }) + waiting.join(''),
        {
          files: { '/widget.js': code, '/near.js': code },
        },
      );
      await expect.poll(() => modulesOf(site)).toEqual(['widget', 'near']);
      await still('log').toEqual([]);
      expect(modulesOf(site)).toEqual(['widget', 'near']);
      release();
      await sees('log.toSorted()').toEqual(['ran', 'ran', 'start a', 'start b']);
      expect([site.count('/widget.js'), site.count('/near.js')]).toEqual([1, 1]);
    });

    test('in a page that opens at an anchor, the top is not fetched', async ({
      site,
      begin,
      still,
    }) => {
      const top = kind.lazy('eager') + kind.lazy('visible', { id: 'b', name: 'near' });
      await begin(kind, `${top}${SPACER}<p id="end">End</p>`, { hash: '#end' });
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      await still('log').toEqual([]);
      expect(modulesOf(site)).toEqual(['widget']);
    });

    test('with credentials on the script tag, a module is fetched once', async ({
      site,
      begin,
      sees,
    }) => {
      const tag = (kind === ALPINE ? PLUGIN : BIDE).replace('>', ' crossorigin="use-credentials">');
      const release = await begin(kind, kind.lazy('eager'), { tag });
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      release();
      await sees('log').toEqual(['start a']);
      expect(site.count('/widget.js')).toBe(1);
    });

    test('a failed preload leaves the real load all its retries @feature', async ({
      site,
      begin,
      sees,
      still,
    }) => {
      site.fail('/widget.js', 4);
      const release = await begin(kind, kind.lazy('eager'));
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      await still('errors').toEqual([]);
      release();
      await sees('[log, errors]').toEqual([['start a'], []]);
    });

    test('an import map that a later script adds still decides', async ({ begin, sees, still }) => {
      const own = `document.head.append(Object.assign(document.createElement('script'),
        { type: 'importmap', textContent: '{ "imports": { "/widget.js": "/other.js" } }' }))`;
      const release = await begin(kind, kind.lazy('eager'), {
        own,
        head: '',
        files: { '/other.js': kind.module('log.push("other")') },
      });
      await still('log').toEqual([]);
      release();
      await sees('log').toEqual(['start a', 'other']);
    });

    test("a preload passes the page's CSP by the script's nonce", async ({ site, begin, sees }) => {
      const head = `${MODULE}<script>addEventListener('securitypolicyviolation', () => log.push('refused'))</script>
        <meta http-equiv="content-security-policy" content="script-src 'nonce-n' 'unsafe-eval'">`;
      const release = await begin(kind, kind.lazy('eager'), { head });
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      release();
      await sees('log').toEqual(['start a']);
    });
  });
}

test('the core takes a bare x-load for visible', async ({ site, begin, still }) => {
  const body = ALPINE.lazy('') + SPACER + ALPINE.lazy('', { id: 'b', name: 'other' });
  await begin(ALPINE, body, { tag: CORE_ALPINE });
  await expect.poll(() => modulesOf(site)).toEqual(['widget']);
  await still('log').toEqual([]);
  expect(modulesOf(site)).toEqual(['widget']);
});

test('what an option may change is left to that option @feature', async ({
  site,
  begin,
  still,
}) => {
  const relative = ALPINE.lazy('eager', { name: 'near' }).replace('"/near', '"./near');
  await begin(
    ALPINE,
    `${ALPINE.lazy('')}${relative}<div x-ignore>${ALPINE.lazy('eager', { name: 'other' })}</div>`,
  );
  await still('log').toEqual([]);
  expect(modulesOf(site)).toEqual([]);
});

test('a module that two elements need is preloaded once', async ({ begin, sees, still }) => {
  await begin(ALPINE, ALPINE.lazy('eager') + ALPINE.lazy('eager', { id: 'b' }));
  const links = 'document.querySelectorAll("[rel*=preload]").length';
  await sees(links).toBeGreaterThan(0);
  await still(links).toBe(1);
});

test('it stops watching once the page has loaded', async ({ site, begin, sees }) => {
  // Without Alpine, nothing else watches the element.
  site.serve({ [ALPINE_PATH]: '' });
  const release = await begin(ALPINE, SPACER + ALPINE.lazy('visible'));
  await sees('armed()').toContain('observed a');
  release();
  await sees('armed()').toEqual([]);
});
