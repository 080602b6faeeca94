import { BIDE, PLAIN, alpine, script } from './support/markup.js';
import { expect, test } from './support/test.js';

const MODULES = { ...PLAIN, head: '' };
const importBide = (page) =>
  page.evaluate('import("/dist/index.js").then((Bide) => void (window.Bide = Bide))');

test('a module gets its props and a signal', async ({ page, open, sees }) => {
  await open(
    PLAIN,
    PLAIN.lazy('', { more: `data-bide-props='{"max":5}'` }) +
      PLAIN.lazy('', { id: 'b', more: 'data-props-id="json"' }) +
      PLAIN.lazy('', { id: 'c' }) +
      '<script id="json" type="application/json">{"max":6}</script>',
    {
      files: {
        '/widget.js':
          'export default (_, props, { signal }) => { log.push(props); signal.onabort = () => log.push("abort") }',
      },
    },
  );
  await sees('log').toEqual([{ max: 5 }, { max: 6 }, {}]);
  await page.evaluate('$("#a").remove()');
  await sees('log.slice(3)').toEqual(['abort']);
});

test('a signal that is first read after removal is aborted', async ({ page, open, sees }) => {
  await open(PLAIN, PLAIN.lazy(''), {
    files: { '/widget.js': 'export default (_, props, given) => { window.given = given }' },
  });
  await sees('"given" in window').toBe(true);
  await page.evaluate('$("#a").remove(), settle()');
  expect(await page.evaluate('given.signal.aborted')).toBe(true);
});

test('bad props are an error that says where they are', async ({ open, sees }) => {
  await open(
    PLAIN,
    PLAIN.lazy('', { more: 'data-bide-props="{max}"' }) +
      PLAIN.lazy('', { id: 'b', more: 'data-props-id="gone"' }),
  );
  await sees('errors').toEqual([
    'Bide: expected JSON in data-bide-props, not {max} @a',
    'Bide: expected JSON in #gone, not a missing element @b',
  ]);
});

test('#Name picks an export', async ({ site, open, sees }) => {
  await open(
    PLAIN,
    ['One', 'Two', 'Three']
      .map((id) => `<p id="${id}" data-bide data-bide-src="/all.js#${id}"></p>`)
      .join(''),
    {
      files: { '/all.js': 'export const One = () => { log.push(1) }, Two = () => { log.push(2) }' },
    },
  );
  await sees('[log.sort(), errors]').toEqual([
    [1, 2],
    [expect.stringMatching(/"Three" in .*all\.js @Three/)],
  ]);
  expect(site.count('/all.js')).toBe(1);
});

test('an async module is ready when it resolves, and is cleaned up even if removed first', async ({
  page,
  open,
  sees,
}) => {
  await open(PLAIN, PLAIN.lazy(''), {
    files: {
      '/widget.js': 'export default () => new Promise((resolve) => (window.finish = resolve))',
    },
  });
  await sees('!!window.finish').toBe(true);
  await page.evaluate('$("#a").remove()');
  await page.evaluate('finish(() => log.push("stop"))');
  await sees('[log, states]').toEqual([['stop'], ['a loading']]);
});

test('a clean-up that throws harms no other', async ({ page, open, sees }) => {
  await open(PLAIN, PLAIN.lazy('', { name: 'bad' }) + PLAIN.lazy('', { id: 'b' }), {
    files: { '/bad.js': 'export default () => () => { throw Error("oops") }' },
  });
  await sees('states.length').toBe(4);
  await page.evaluate('document.body.replaceChildren()');
  await sees('[log, errors]').toEqual([['start b', 'stop b'], ['oops @a']]);
});

test('importing starts nothing; start keeps to its root, and can be stopped', async ({
  page,
  open,
  sees,
  still,
}) => {
  await open(
    MODULES,
    `<main>${PLAIN.lazy('')}${PLAIN.lazy('event(go)', { id: 'b' })}</main>${PLAIN.lazy('', { id: 'c' })}`,
  );
  await importBide(page);
  await still('[states, armed()]').toEqual([[], []]);
  await page.evaluate('void (window.stopBide = Bide.start($("main")))');
  await sees('log').toEqual(['start a']);
  await page.evaluate('stopBide(), stopBide(), emit("go")');
  await still('[log, armed()]').toEqual([['start a', 'stop a'], []]);
});

test('start works in a shadow root', async ({ page, open, sees }) => {
  await open(MODULES, '<main></main>');
  await importBide(page);
  await page.evaluate((html) => {
    const root = $('main').attachShadow({ mode: 'open' });
    Bide.start(root);
    root.innerHTML = html;
  }, PLAIN.lazy('visible && interaction'));
  await page.click('#a');
  await sees('log').toEqual(['start a']);
});

test('the script build starts when it is added late', async ({ page, open, sees }) => {
  await open(MODULES, PLAIN.lazy(''));
  await page.addScriptTag({ url: '/dist/bide.umd.js' });
  await sees('log').toEqual(['start a']);
});

test('the script build has all of the module, and require @feature', async ({ page, open }) => {
  await open(PLAIN, '');
  const exported = await page.evaluate('import("/dist/index.js").then(Object.keys)');
  expect(await page.evaluate('Object.keys(Bide).sort()')).toEqual([...exported, 'require'].sort());
});

test('a second copy of Bide starts nothing twice', async ({ page, open, sees, still }) => {
  await open({ ...PLAIN, head: BIDE + BIDE }, PLAIN.lazy('event(go)'));
  await importBide(page);
  await page.evaluate('Bide.start(), emit("go")');
  await sees('log').toEqual(['start a']);
  await still('[states, errors]').toEqual([['a loading', 'a ready'], []]);
});

test('data-bide beside x-load is reported, and Alpine keeps the element @feature', async ({
  open,
  sees,
}) => {
  await open(
    { ...PLAIN, head: BIDE + alpine() },
    '<p id="a" data-bide x-load x-data x-text="1"></p>',
  );
  await sees('[$("#a").textContent, errors]').toEqual([
    '1',
    ['Bide: expected data-bide or x-load, not both @a'],
  ]);
});

test('a later script can define a trigger before the script build starts', async ({
  open,
  sees,
}) => {
  await open({ ...PLAIN, head: BIDE + script('/own.js') + alpine() }, PLAIN.lazy('own'), {
    files: { '/own.js': 'Bide.defineStrategy("own", (fire) => fire())' },
  });
  await sees('[log, errors]').toEqual([['start a'], []]);
});

test('when resolves with its event, and releases all on abort', async ({ page, open, sees }) => {
  await open(PLAIN, '');
  const met =
    'const met = Bide.when("event(go) || timer(60s)"); emit("go", 3); met.then(({ detail }) => detail)';
  expect(await page.evaluate(met)).toBe(3);
  await expect(
    page.evaluate(
      'Bide.when("event(a) && media(print) && visible", { signal: AbortSignal.timeout(1) }).catch((e) => e.name)',
    ),
  ).resolves.toBe('TimeoutError');
  await sees('armed()').toEqual([]);
});

test('two modules with one name fail only the elements that use it', async ({ open, sees }) => {
  const keys = ['./a/tip.js', './b/tip.js', './sign-up.js', './signup.js'];
  const own = `Bide.configure({ modules: Object.fromEntries(${JSON.stringify(keys)}.map((key) => [key, () => () => void log.push(key)])) })`;
  const body = ['tip', './a/tip.js', 'sign-up', 'signup'].map(
    (name) => `<p data-bide data-bide-src="${name}"></p>`,
  );
  await open({ ...PLAIN, head: BIDE + script('/own.js') }, body.join(''), {
    files: { '/own.js': own },
  });
  await sees('[log, errors]').toEqual([
    ['./a/tip.js', './sign-up.js', './signup.js'],
    [expect.stringContaining('"./a/tip.js" and "./b/tip.js"')],
  ]);
});
