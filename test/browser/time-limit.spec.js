// An element has a time limit. A call has none, unless the page has set one.
import { BIDE, KINDS, PLAIN } from './support/markup.js';
import { expect, test } from './support/test.js';

const DYNAMIC = '<template component-id="part" data-src="/part.html"></template>';
const FILES = {
  '/late.js': '',
  '/assets/late.js': '',
  '/part.html': '<script src="/late.js"></script>',
};

const CALLS = [
  [
    '/late.js',
    'new Promise((done, fail) => Bide.addResourceToBody("/late.js", null, done).catch(fail))',
  ],
  ['/late.js', 'Bide.require("/late.js")'],
  ['/assets/late.js', 'Bide.loadPackage("late.js")'],
  ['/part.html', 'Bide.loadDynamicComponent("part")'],
  ['/late.js', 'Bide.loadDynamicComponent("part")'],
];

const logOutcome = (call) =>
  `void ${call}.then(() => log.push('done'), ({ message }) => log.push(message))`;

for (const [path, call] of CALLS) {
  const it = test.extend({
    /** Makes the call, and gives the way to let the file through. */
    makeCall: ({ page, site, open }, use) =>
      use(async (settings) => {
        const release = site.hold(path);
        await open({ head: BIDE }, DYNAMIC, { files: FILES });
        await page.evaluate(`Bide.configure(${JSON.stringify(settings)}); ${logOutcome(call)}`);
        await expect.poll(() => site.count(path)).toBe(1);
        return release;
      }),
  });

  it(`${call} waits for ${path}, however long`, async ({ page, site, makeCall, sees, still }) => {
    const release = await makeCall({ retries: 2 });
    await page.evaluate('clock.skip(3_600_000)');
    await still('log').toEqual([]);
    release();
    await sees('[log, errors]').toEqual([['done'], []]);
    expect(site.count(path)).toBe(1);
  });

  it(`${call} gives up on ${path} at the page's own limit`, async ({ page, makeCall, sees }) => {
    await makeCall({ timeout: 20_000 });
    await page.evaluate('clock.skip(20_000)');
    await sees('log').toEqual([expect.stringContaining('within 20000 ms')]);
  });
}

test('a call whose slow download fails is retried, and then rejects', async ({
  page,
  site,
  open,
  sees,
}) => {
  const release = site.hold('/late.js');
  site.fail('/late.js');
  await open({ head: BIDE }, '');
  await page.evaluate(logOutcome('Bide.addResourceToBody("/late.js")'));
  await page.evaluate('clock.skip(22_000)');
  release();
  await sees('log').toEqual([expect.stringContaining('could not load')]);
  expect(site.count('/late.js')).toBe(4);
});

for (const first of ['element', 'call']) {
  test(`an element keeps its limit beside a call for its asset, with the ${first} first`, async ({
    page,
    site,
    open,
    sees,
  }) => {
    const release = site.hold('/late.js');
    await open(PLAIN, '<p id="a" data-bide="event(go)" data-bide-assets="/late.js"></p>', {
      files: FILES,
    });
    const call = logOutcome('Bide.require("/late.js")');
    await page.evaluate(
      first === 'call'
        ? `${call}; emit('go')`
        : `addEventListener('bide:loading', () => queueMicrotask(() => ${call}), { once: true }); emit('go')`,
    );
    await expect.poll(() => site.count('/late.js')).toBe(1);
    await sees('states').toEqual(['a loading']);
    await page.evaluate('clock.skip(22_000)');
    await sees('[states, log]').toEqual([['a loading', 'a error'], []]);
    release();
    await sees('[states.at(-1), log]').toEqual(['a ready', ['done']]);
  });
}

for (const kind of KINDS) {
  test(`${kind.name}: an element's limit is 20 s, at which load rejects`, async ({
    page,
    site,
    open,
    sees,
    still,
  }) => {
    site.hold('/widget.js');
    await open(kind, kind.lazy('event(go)'));
    await page.evaluate(logOutcome('load($("#a"))'));
    await expect.poll(() => site.count('/widget.js')).toBe(1);
    await page.evaluate('clock.skip(15_000)');
    await still('states').toEqual(['a loading']);
    await page.evaluate('clock.skip(5000)');
    await sees('[states, log]').toEqual([
      ['a loading', 'a error'],
      [expect.stringContaining('within 20000 ms')],
    ]);
  });

  test(`${kind.name}: removing an element stops its clock`, async ({ page, site, open, sees }) => {
    site.hold('/widget.js');
    await open(kind, kind.lazy(''));
    await expect.poll(() => site.count('/widget.js')).toBe(1);
    await sees('states').toEqual(['a loading']);
    await sees('armed()').toContain('timer');
    await page.evaluate('$("#a").remove()');
    await sees('armed()').not.toContain('timer');
  });
}
