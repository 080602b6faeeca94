import { ALPINE, KINDS, PLAIN } from './support/markup.js';
import { expect, test } from './support/test.js';

const withLoader = (loader) => ({
  head: `<script>document.addEventListener('async-alpine:init', () => Alpine.asyncData('widget', ${loader}))</script>`,
});

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    test('a download that fails three times still arrives', async ({ site, open, sees }) => {
      site.fail('/widget.js', 3);
      await open(kind, kind.lazy('') + kind.lazy('', { id: 'b' }));
      await sees('[log, errors]').toEqual([['start a', 'start b'], []]);
      expect(site.count('/widget.js')).toBe(4);
      await sees('pauses').toEqual([250, 500, 1000]);
      const queries = site.requests('/widget.js').map(({ url }) => url.split('?')[1]);
      expect(queries).toEqual([undefined, 'bide=1', 'bide=2', 'bide=3']);
    });

    test('after an error, it still has the event that woke it', async ({
      page,
      site,
      open,
      sees,
    }) => {
      site.fail('/widget.js', 4);
      await open(kind, kind.lazy('event(go)'), {
        files: { '/widget.js': kind.module('log.push(trigger?.type)') },
      });
      await page.evaluate('emit("go")');
      await sees('states.at(-1)').toBe('a error');
      await page.evaluate('load($("#a")).then(() => {})');
      await sees('log').toEqual(['start a', 'go']);
    });

    test('a retry keeps the query', async ({ site, open, sees }) => {
      site.fail('/widget.js', 1, 404);
      await open(kind, kind.lazy('').replace('.js', '.js?v=2'));
      await sees('log').toEqual(['start a']);
      expect(new URL(site.requests('/widget.js')[1].url, site.origin).searchParams.get('v')).toBe(
        '2',
      );
    });

    test('the fourth failure is one error, and load tries afresh', async ({
      page,
      site,
      open,
      sees,
    }) => {
      site.fail('/widget.js', 4, 404);
      await open(kind, kind.lazy('') + kind.lazy('', { id: 'b', name: 'sibling' }), {
        files: { '/sibling.js': kind.module() },
      });
      await sees('failures').toEqual([
        { url: `${site.origin}/widget.js`, cause: expect.stringContaining('module') },
      ]);
      await sees('[log, errors.length, armed(), $("#a").dataset.bideState]').toEqual([
        ['start b'],
        1,
        [],
        'error',
      ]);
      expect(site.count('/widget.js')).toBe(4);
      await page.evaluate('load($("#a")).then(() => {})');
      await sees('[log, states.slice(-2)]').toEqual([
        ['start b', 'start a'],
        ['a loading', 'a ready'],
      ]);
    });

    test('offline, it waits for the network and uses up no retry', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      site.fail('/widget.js', 4);
      await open(kind, kind.lazy(''), {
        head: '<script>Object.defineProperty(navigator, "onLine", { value: false, writable: true })</script>',
      });
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      await page.evaluate('settle().then(() => clock.skip(60_000))');
      await still('[states, armed().includes("timer")]').toEqual([['a loading'], false]);
      expect(site.count('/widget.js')).toBe(1);
      await page.evaluate('navigator.onLine = true, emit("online")');
      await sees('[log, errors]').toEqual([['start a'], []]);
    });

    test('a module that threw never runs again', async ({ page, site, open, sees }) => {
      site.fail('/widget.js', 1);
      await open(kind, kind.lazy(''), { files: { '/widget.js': 'log.push("ran"); null.oops' } });
      await sees('failures').toEqual([
        { url: `${site.origin}/widget.js`, cause: expect.stringContaining('oops') },
      ]);
      await expect(page.evaluate('load($("#a"))')).rejects.toThrow('oops');
      await sees('log').toEqual(['ran']);
    });
  });
}

for (const loader of ['() => import("/widget.js")', '(name) => import(`/${name}.js`)']) {
  test(`the loader ${loader} is retried @feature`, async ({ site, open, sees }) => {
    site.fail('/widget.js', 3);
    await open(ALPINE, ALPINE.lazy(''), withLoader(loader));
    await sees('[log, errors]').toEqual([['start a'], []]);
  });
}

test("a loader's failure carries the URL @feature", async ({ site, open, sees }) => {
  site.fail('/widget.js');
  await open(ALPINE, ALPINE.lazy(''), withLoader('() => import("/widget.js")'));
  await sees('failures.map(({ url }) => url.split("?")[0])').toEqual([`${site.origin}/widget.js`]);
});

test('a failed dependency is never started in place of its component', async ({
  site,
  open,
  sees,
}) => {
  site.fail('/dependency.js', 1);
  await open(ALPINE, ALPINE.lazy(''), {
    ...withLoader('() => import("/widget.js")'),
    files: {
      '/widget.js': `import '/dependency.js'; ${ALPINE.module()}`,
      '/dependency.js': 'export default () => log.push("wrong")',
    },
  });
  // Some browsers remember a failed dependency until the page is reloaded.
  await sees('[states.at(-1), ...log].join()').toMatch(/^a error$|^a ready,start a$/);
});

test('configure sets the number of retries', async ({ page, site, open, sees }) => {
  site.fail('/widget.js');
  await open(PLAIN, PLAIN.lazy('event(go)'));
  await page.evaluate('Bide.configure({ retries: 0 }), emit("go")');
  await sees('states').toEqual(['a loading', 'a error']);
  expect(site.count('/widget.js')).toBe(1);
});
