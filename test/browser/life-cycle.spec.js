import { KINDS, PLAIN, SPACER, documentOf } from './support/markup.js';
import { expect, test } from './support/test.js';

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    const nested = (outer, inner) =>
      kind.lazy(outer, { id: 'outer', name: 'outer', inner: kind.lazy(inner) });
    const files = { '/outer.js': kind.module() };

    test('the attributes follow the state', async ({ page, site, open, sees }) => {
      const shown = '[$("#a").dataset.bideState ?? null, $("#a").getAttribute("aria-busy")]';
      const release = site.hold('/widget.js');
      await open(kind, kind.lazy('event(go)'));
      await sees(shown).toEqual([null, null]);
      await page.evaluate('emit("go")');
      await sees(shown).toEqual(['loading', 'true']);
      release();
      await sees(shown).toEqual(['ready', null]);
    });

    test('instances share one download', async ({ site, open, sees }) => {
      await open(kind, ['a', 'b', 'c'].map((id) => kind.lazy('eager', { id })).join(''));
      await sees('log').toEqual(['start a', 'start b', 'start c']);
      expect(site.count('/widget.js')).toBe(1);
    });

    test('a relative URL resolves against the document', async ({ open, sees }) => {
      await open(kind, kind.lazy('eager').replace('/widget.js', 'parts/near.js'), {
        path: '/deep/page',
        files: { '/deep/parts/near.js': kind.module() },
      });
      await sees('log').toEqual(['start a']);
    });

    test('a missing export is an error that names it and the module', async ({
      site,
      open,
      sees,
    }) => {
      await open(kind, kind.lazy('eager'), { files: { '/widget.js': 'export {}' } });
      await sees('states').toEqual(['a loading', 'a error']);
      await sees('errors').toEqual([
        expect.stringMatching(/export "(widget|default)" in .*widget\.js @a/),
      ]);
      expect(site.count('/widget.js')).toBe(1);
    });

    test('a child downloads beside its parent and starts after it', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      const release = site.hold('/outer.js');
      await open(kind, nested('event(go)', 'eager'), { files });
      await still('states').toEqual([]);
      await page.evaluate('emit("go")');
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      await still('log').toEqual([]);
      release();
      await sees('log').toEqual(['start outer', 'start a']);
    });

    test('a child that is slower starts later', async ({ site, open, sees }) => {
      const release = site.hold('/widget.js');
      await open(kind, nested('eager', 'eager'), { files, waitUntil: 'domcontentloaded' });
      await sees('log').toEqual(['start outer']);
      release();
      await sees('[log, errors]').toEqual([['start outer', 'start a'], []]);
    });

    test('a child remembers an event from before its parent woke', async ({ page, open, sees }) => {
      await open(kind, nested('event(go)', 'event(early)'), { files });
      await page.evaluate('emit("early"), emit("go")');
      await sees('log').toEqual(['start outer', 'start a']);
    });

    test('a child fails with its parent and recovers with it', async ({
      page,
      site,
      open,
      sees,
    }) => {
      site.fail('/outer.js');
      await open(kind, nested('eager', 'eager'), { files });
      await sees('states.slice(2)').toEqual(['outer error', 'a error']);
      site.fail('/outer.js', 0);
      await page.evaluate('load($("#outer")).then(() => {})');
      await sees('log').toEqual(['start outer', 'start a']);
    });

    test('inserted markup behaves like the first', async ({ page, open, sees, still }) => {
      await open(kind, '', { files });
      await page.evaluate(
        (html) => (document.body.innerHTML = `<main>${html}</main>`),
        nested('event(go)', ''),
      );
      await still('states').toEqual([]);
      await page.evaluate('emit("go")');
      await sees('[log, errors]').toEqual([['start outer', 'start a'], []]);
    });

    test('load skips the wait, for the parents too', async ({ page, open, sees }) => {
      await open(kind, nested('event(never)', 'event(never)'), { files });
      expect(await page.evaluate('load($("#a")).then(({ id }) => [id, ...log])')).toEqual([
        'a',
        'start outer',
        'start a',
      ]);
      expect(await page.evaluate('load($("#a")).then(({ id }) => id)')).toBe('a');
      await sees('[log.length, armed()]').toEqual([2, []]);
    });

    test('load rejects for an element that is not lazy, or is removed', async ({
      page,
      site,
      open,
    }) => {
      site.hold('/widget.js');
      await open(kind, kind.lazy('event(never)'));
      await expect(page.evaluate('load(document.body)')).rejects.toThrow('expected a lazy element');
      await expect(
        page.evaluate(
          'document.addEventListener("bide:loading", (e) => e.target.remove()), load($("#a"))',
        ),
      ).rejects.toThrow('expected a lazy element');
    });

    test('in a burst, a clicked element starts first, then those in view @feature', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const release = site.hold('/widget.js');
      const lazy = (id) => kind.lazy('event(go)', { id });
      await open(
        kind,
        lazy('above') + SPACER + lazy('seen') + lazy('clicked') + SPACER + lazy('below'),
      );
      await page.evaluate('scrollTo(0, 2900), emit("go")');
      await page.click('#clicked');
      release();
      await sees('log').toEqual(['clicked', 'seen', 'above', 'below'].map((id) => `start ${id}`));
    });

    test('a burst of starts yields to the browser', async ({ open, sees }) => {
      const busy =
        'setTimeout(() => log.push("yield")); for (const end = Date.now() + 10; Date.now() < end; );';
      const ids = Array.from({ length: 20 }, (_, id) => id);
      await open(kind, ids.map((id) => kind.lazy('eager', { id })).join(''), {
        files: { '/widget.js': kind.module(busy) },
      });
      await sees('log.length').toBe(40);
      await sees('log.indexOf("yield")').toBeLessThan(10);
    });
  });
}

test('a plain element does not start before its children are parsed', async ({
  page,
  site,
  sees,
}) => {
  const start = `<script type="module" async>
    import { start } from '/dist/index.js';
    start();
  </script>`;
  const [before, after] = documentOf(
    start,
    PLAIN.lazy('eager', { inner: '<p></p>|<p></p>' }),
  ).split('|');
  let finish;
  site.serve({
    '/widget.js': `log.push('imported'); ${PLAIN.module('log.push(element.children.length)')}`,
    '/': (response) => {
      response.write(before + ' '.repeat(2048));
      finish = () => response.end(after);
    },
  });
  await page.goto(site.origin, { waitUntil: 'commit' });
  await sees('window.log').toEqual(['imported']);
  await page.evaluate('new Promise(requestAnimationFrame)');
  finish();
  await sees('log').toEqual(['imported', 'start a', 2]);
});
