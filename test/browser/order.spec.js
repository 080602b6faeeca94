import { alpine, ALPINE, BIDE, KINDS, PLAIN, script, SPACER } from './support/markup.js';
import { expect, test } from './support/test.js';

const started = (...ids) => ids.map((id) => `start ${id}`);
const range = (length) => Array.from({ length }, (_, index) => index);
const busyFor = (time) => `for (const end = Date.now() + ${time}; Date.now() < end; );`;
const TALL = 'style="height: 100px"';

test('eager components start in the order that async-alpine starts them', async ({
  page,
  open,
  sees,
}) => {
  const head = `<script>document.addEventListener('alpine:init', () => Alpine.data('own', () => ({
    init() { log.push(this.$el.id); ${busyFor(5)} } })))</script>`;
  const lazy = (id, when, more = '') =>
    `<p id="${id}" x-data="own" x-load="${when}" ${more}>${id}</p>`;
  const body =
    lazy('fixed', '', 'style="position: absolute; top: 5000px"') +
    lazy('hidden', 'eager', 'hidden') +
    lazy('seen', 'immediate') +
    SPACER +
    lazy('below', '') +
    lazy('pinned', '', 'style="position: fixed; top: 0"');

  await open(
    { head: script('/node_modules/async-alpine/dist/async-alpine.script.js') + alpine() },
    body,
    { head },
  );
  await sees('log.length').toBe(5);
  const theirs = await page.evaluate('log');
  expect(theirs).toEqual(['fixed', 'hidden', 'seen', 'below', 'pinned']);
  await open(ALPINE, body, { head });
  await sees('log').toEqual(theirs);
});

test('eager elements of both kinds start in one document order', async ({ page, open, sees }) => {
  const pair = (id) =>
    PLAIN.lazy('', { id: `plain${id}`, name: 'plain' }) + ALPINE.lazy('', { id: `alpine${id}` });
  await open({ ...ALPINE, head: BIDE + alpine() }, pair(0), {
    files: { '/plain.js': PLAIN.module() },
  });
  await sees('log.length').toBe(2);
  await page.evaluate(
    (markup) => {
      window.log.length = 0;
      document.body.insertAdjacentHTML('beforeend', markup);
      scrollTo(0, 9999);
    },
    pair(1) + SPACER + pair(2),
  );
  await sees('log').toEqual(started('plain1', 'alpine1', 'plain2', 'alpine2'));
});

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    /** Opens a page whose module is held back until `count` elements are loading. */
    const whileLoading = async (
      { page, site, open, sees },
      count,
      body,
      { action = '', onStart } = {},
    ) => {
      const release = site.hold('/widget.js');
      await open(kind, body, {
        files: { '/widget.js': kind.module(onStart) },
        waitUntil: 'domcontentloaded',
      });
      await page.evaluate('emit("go")');
      await sees('states.length').toBe(count);
      await page.evaluate(`${action}; settle()`);
      release();
      await sees('log.length').toBe(count);
      return page.evaluate('log');
    };
    const cards = (count, when) =>
      range(count)
        .map((id) => kind.lazy(when, { id, more: TALL }))
        .join('');

    test('eager elements keep their order, whatever is in view', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const log = await whileLoading({ page, site, open, sees }, 100, cards(100, ''), {
        action: 'scrollTo(0, 5000)',
      });
      expect(log).toEqual(started(...range(100)));
    });

    test('in a large burst, the eager elements in view go first', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const log = await whileLoading({ page, site, open, sees }, 150, cards(150, ''), {
        action: 'scrollTo(0, 12050)',
      });
      expect(log.slice(0, 9)).toEqual(started(120, 121, 122, 123, 124, 125, 126, 127, 0));
    });

    test('what counts is the view at the start, and what is hidden is not in it', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const lazy = (id, more) => kind.lazy('event(go)', { id, more, inner: '<p>text</p>' });
      const body = [
        lazy('was'),
        SPACER,
        lazy('hidden', 'hidden'),
        lazy('invisible', 'style="visibility: hidden"'),
        `<details>${lazy('closed')}</details>`,
        lazy('aside', 'style="position: relative; left: -2000px"'),
        lazy('seen'),
        lazy('contents', 'style="display: contents"'),
      ].join('');
      const log = await whileLoading({ page, site, open, sees }, 7, body, {
        action: 'scrollTo(0, 9999)',
      });
      expect(log.slice(0, 2)).toEqual(started('seen', 'contents'));
    });

    test('a scroll in the middle of a burst changes what is next', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const log = await whileLoading({ page, site, open, sees }, 90, cards(90, 'event(go)'), {
        onStart: `if (element.id === '0') scrollTo(0, 9999); ${busyFor(10)}`,
      });
      expect(log.indexOf('start 89')).toBeLessThan(log.indexOf('start 70'));
    });

    test('a click in the middle of a burst changes what is next', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const log = await whileLoading({ page, site, open, sees }, 30, cards(30, 'event(go)'), {
        onStart: `if (element.id === '10') document.getElementById('29').click(); ${busyFor(10)}`,
      });
      expect(log.indexOf('start 29')).toBeLessThan(log.indexOf('start 20'));
    });
  });
}
