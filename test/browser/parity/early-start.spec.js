// `data-bide-early`: plain modules that need nothing from the page's scripts do not wait for them.
import { BIDE, PLAIN, script } from '../support/markup.js';
import { test as base } from '../support/test.js';

const test = base.extend({
  /** Opens a page whose own script is held back. Gives the function that lets it through. */
  begin: ({ site, open, sees }, use) =>
    use(async (tag, body, own = '') => {
      const release = site.hold('/site.js');
      await open({ ...PLAIN, head: tag + script('/ran.js') + script('/site.js') }, body, {
        waitUntil: 'commit',
        files: { '/site.js': own, '/ran.js': 'window.hasRun = true', '/part': 'Filled' },
      });
      await sees('window.hasRun').toBe(true);
      return release;
    }),
});

const EARLY = BIDE.replace('>', ' data-bide-early>');
const started = (...ids) => ids.map((id) => `start ${id}`);

for (const tag of [EARLY, EARLY.replace('defer', '')]) {
  test(`${tag} starts what needs no script, and the rest later`, async ({ begin, sees, still }) => {
    const waiting = [
      PLAIN.lazy('own', { id: 'own', inner: PLAIN.lazy('', { id: 'inside' }) }),
      PLAIN.lazy('', { id: 'prefetch', more: 'data-bide-prefetch="own"' }),
      '<p id="named" data-bide data-bide-src="widget"></p>',
    ];
    const own = `Bide.defineStrategy('own', (fire) => fire());
      Bide.configure({ modules: { widget: () => import('/widget.js') } })`;
    const ready = PLAIN.lazy('', { inner: PLAIN.lazy('visible', { id: 'b' }) });
    const release = await begin(tag, ready + waiting.join(''), own);
    await sees('log').toEqual(started('a', 'b'));
    await still('log').toEqual(started('a', 'b'));
    release();
    await sees('[log.toSorted(), errors]').toEqual([
      started('a', 'b', 'inside', 'named', 'own', 'prefetch'),
      [],
    ]);
  });
}

test('an element with a fragment waits for the page @feature', async ({ begin, sees, still }) => {
  const release = await begin(EARLY, PLAIN.lazy('', { more: 'data-bide-html="/part"' }));
  await still('states').toEqual([]);
  release();
  await sees('log').toEqual(started('a'));
});

test('an element inside an Alpine component waits for that', async ({ begin, still }) => {
  await begin(EARLY, `<div x-load="hover">${PLAIN.lazy('')}</div>`);
  await still('states').toEqual([]);
});

test('without it, nothing starts before the page has run', async ({ begin, still, sees }) => {
  const release = await begin(BIDE, PLAIN.lazy(''));
  await still('states').toEqual([]);
  release();
  await sees('log').toEqual(started('a'));
});
