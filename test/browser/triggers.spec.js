import { KINDS, PLAIN, SPACER } from './support/markup.js';
import { expect, test } from './support/test.js';

const scroll = (page) => page.evaluate('$("#a").scrollIntoView()');
const widen = (page) => page.setViewportSize({ width: 1200, height: 700 });
const emit = (type, detail) => (page) => page.evaluate(([t, d]) => emit(t, d), [type, detail]);
const inTurn =
  (...steps) =>
  async (page) => {
    for (const step of steps) await step(page);
  };

// The expression, what must not meet it, and what must.
const WAITING = [
  ['visible', undefined, scroll],
  ['visible idle', undefined, scroll],
  ['VISIBLE | Idle', undefined, scroll],
  ["media('(min-width: 1024px)')", undefined, widen],
  ['media (min-width: 70em)', undefined, widen],
  ['media(screen and (min-width: calc(1000px + 2em)))', undefined, widen],
  ['media((min-width: 1100px) and\n(min-height: 1px))', undefined, widen],
  ['media(print, (width >= 1100px))', undefined, widen],
  ['media(print) || event(go)', widen, emit('go')],
  ['event(loadPromo)', emit('loadpromo'), emit('loadPromo')],
  ['event', emit('async-alpine:load', { id: 'b' }), emit('async-alpine:load', { id: 'a' })],
  ['event', emit('bide:load'), emit('bide:load', { id: 'a' })],
  ['interaction', (page) => page.hover('#a'), (page) => page.click('#a')],
  ['interaction', undefined, (page) => page.focus('#a input')],
  [
    'interaction(drop, auxclick)',
    (page) => page.click('#a'),
    (page) => page.click('#a', { button: 'middle' }),
  ],
  ['hover', scroll, (page) => page.hover('#a')],
  ['hover', undefined, (page) => page.focus('#a input')],
  ['save-data || event(go)', undefined, emit('go')],
  ['event(a) then event(b)', inTurn(emit('b'), emit('a')), emit('b')],
  ['event(a) then event(a)', emit('a'), emit('a')],
  ['event(a) || event(b) && event(c)', emit('b'), emit('a')],
  ["visible && (event(triggerWidget) || media('(min-width: 1024px)'))", widen, scroll],
  [
    "visible && (event(triggerWidget) || media('(min-width: 1024px)'))",
    scroll,
    emit('triggerWidget'),
  ],
];

const UNPROMPTED = [
  '',
  'eager',
  'immediate',
  'idle',
  'load',
  'timer(20)',
  'save-data(false)',
  'media(screen)',
];

for (const kind of KINDS) {
  // Both kinds share the triggers' code, so one is enough in a second engine.
  test.describe(kind === PLAIN ? kind.name : `${kind.name} @chromium-only`, () => {
    WAITING.forEach(([expression, miss, meet], index) =>
      test(`${index}: ${expression} downloads only when met`, async ({
        page,
        site,
        open,
        sees,
        still,
      }) => {
        await open(kind, SPACER + kind.lazy(expression, { inner: '<input>' }));
        await miss?.(page);
        await still('states').toEqual([]);
        expect(site.count('/widget.js')).toBe(0);
        await meet(page);
        await sees('states').toEqual(['a loading', 'a ready']);
        await sees('[log, errors, armed()]').toEqual([['start a'], [], []]);
      }),
    );

    test('some expressions are met with no help', async ({ open, sees }) => {
      await open(kind, UNPROMPTED.map((when, id) => kind.lazy(when, { id })).join(''));
      await sees('log.sort()').toEqual(UNPROMPTED.map((_, id) => `start ${id}`));
      await sees('[errors, armed()]').toEqual([[], []]);
    });

    test('a bad expression is logged with its element, which loads', async ({
      page,
      open,
      sees,
    }) => {
      await open(
        kind,
        SPACER + kind.lazy('visibel') + kind.lazy('event(a) && timer(soon)', { id: 'b' }),
      );
      await sees('log').toEqual(['start a', 'start b']);
      const known = (await page.evaluate('window.isCore')) ? 'a trigger' : 'one of .*visible.*';
      await sees('errors').toEqual([
        expect.stringMatching(RegExp(`expected ${known} at position 0 in "visibel" @a`)),
        expect.stringMatching(/at position 17 in "event\(a\) && timer\(soon\)" @b/),
      ]);
    });

    test('many elements share what they wait on, and release it', async ({ page, open, sees }) => {
      const when = 'visible || visible(10px) || event(go) || media(print) || interaction(drop)';
      const ids = Array.from({ length: 30 }, (_, id) => id);
      // They come after the page has loaded, since the head start would watch them too.
      await open(kind, SPACER);
      const markup = ids.map((id) => kind.lazy(when, { id })).join('');
      await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup);
      // The core alone watches for each element by itself.
      const each = (await page.evaluate('window.isCore')) ? 30 : 1;
      await sees('armed().filter((name) => !/observed/.test(name))').toEqual(
        ['listener drop', 'listener go', 'media'].flatMap((name) => Array(each).fill(name)),
      );
      await sees('observers.size').toBe(2 * each);
      await page.evaluate('document.body.replaceChildren()');
      await sees('armed()').toEqual([]);
    });

    test('the component is told which event woke it', async ({ page, open, sees }) => {
      await open(kind, kind.lazy('event(go) && idle'), {
        files: { '/widget.js': kind.module('log.push(trigger.detail)') },
      });
      await page.evaluate('emit("go", 7)');
      await sees('log').toEqual(['start a', 7]);
    });
  });
}

test('one idle callback serves all who wait @feature', async ({ page, open }) => {
  await open(PLAIN, '');
  const names = await page.evaluate('[1, 2, 3].map(() => Bide.when("idle")), armed()');
  expect(names.filter((name) => name === 'idle')).toHaveLength(1);
});

test('save-data follows the visitor', async ({ open, sees, still }) => {
  await open(PLAIN, PLAIN.lazy('save-data') + PLAIN.lazy('save-data(false)', { id: 'b' }), {
    head: '<script>Object.defineProperty(navigator, "connection", { value: { saveData: true } })</script>',
  });
  await sees('log').toEqual(['start a']);
  await still('log').toEqual(['start a']);
});

test('load waits for the page', async ({ site, open, sees, still }) => {
  const release = site.hold('/image');
  await open(PLAIN, `${PLAIN.lazy('load')}<img src="/image">`, { waitUntil: 'domcontentloaded' });
  await still('states').toEqual([]);
  release();
  await sees('log').toEqual(['start a']);
});
