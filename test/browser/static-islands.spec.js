// A built page's widgets and Dynamics have the life cycle of any other lazy element.
import { entry, layout, makeSite } from '../static/site.js';
import { publish } from './support/publish.js';
import { expect, test as base } from './support/test.js';

const test = base.extend({
  publish,
  /** Builds and opens a page. `strategies` has each widget's, by its name. */
  openSite: ({ page, site, publish }, use) =>
    use(async (widgets, strategies, { head = '', prepare } = {}) => {
      const listed = Object.keys(widgets).map((id) => ({
        id,
        type: id,
        loadingStrategy: strategies[id],
      }));
      const files = {
        'src/layouts/Main.tsx': layout(undefined, `<script src="/probe.js" />${head}`),
      };
      const fileWith = publish(makeSite({ widgets, pages: [entry(listed)], files }));
      prepare?.(fileWith);
      await page.goto(site.origin, { waitUntil: 'domcontentloaded' });
      await page.evaluate('import("/dist/index.js").then((bide) => void (window.bide = bide))');
      return fileWith;
    }),
});

const logs = (text) => `<Script id="${text}">{() => log.push("ran ${text}")}</Script>`;
const stateOf = (...ids) =>
  `${JSON.stringify(ids)}.map((id) => $('#' + id).dataset.bideState ?? null)`;

test('a widget shows its state on each root, and any root loads it', async ({
  page,
  site,
  openSite,
  sees,
}) => {
  const fileWith = await openSite(
    { Pair: `() => <><p id="a" /><p id="b" />${logs('pair')}</>` },
    { Pair: 'event(never)' },
  );
  await page.evaluate('bide.configure({ retries: 0 })');
  site.fail(fileWith('ran pair'), 1);
  await expect(page.evaluate('bide.load($("#b"))')).rejects.toThrow('could not load');
  await sees(stateOf('a', 'b')).toEqual(['error', 'error']);
  expect(await page.evaluate('bide.load($("#b")).then(({ id }) => [id, ...log])')).toEqual([
    'b',
    'ran pair',
  ]);
  await sees(`[states, ${stateOf('a', 'b')}]`).toEqual([
    ['a loading', 'a error', 'a loading', 'a ready'],
    ['ready', 'ready'],
  ]);
});

test('a lazy widget has states too, and a click waits for its script', async ({
  page,
  site,
  openSite,
  sees,
}) => {
  const button = (id) => `() => <><button id="${id}">x</button>
    <Script id="${id}">{(gDom) => { gDom.geById('${id}').onclick = () => log.push('clicked ${id}') }}</Script></>`;
  let release;
  await openSite(
    { Lazy: button('a'), Touched: button('b') },
    { Lazy: 'lazy', Touched: 'interaction' },
    { prepare: (fileWith) => (release = site.hold(fileWith('clicked a'))) },
  );
  await sees(stateOf('a', 'b')).toEqual(['loading', null]);
  await page.evaluate('clock.stop()');
  await page.click('#a');
  await page.click('#b');
  await sees(stateOf('a', 'b')).toEqual(['loading', 'ready']);
  release();
  await sees(`[log, ${stateOf('a', 'b')}]`).toEqual([
    ['clicked a', 'clicked b'],
    ['ready', 'ready'],
  ]);
});

test('with the whole script in the page, a widget is told of a click after the 3 s', async ({
  page,
  site,
  openSite,
  sees,
}) => {
  const Lazy = `() => <><button id="a">x</button>
    <Script id="a">{(gDom) => { gDom.geById('a').onclick = () => log.push('clicked a') }}</Script></>`;
  let release;
  await openSite(
    { Lazy },
    { Lazy: 'lazy' },
    { prepare: (fileWith) => (release = site.hold(fileWith('clicked a'))) },
  );
  await page.evaluate(`document.head.append(Object.assign(document.createElement('script'), { src: '/dist/bide.umd.js' })),
    document.addEventListener('click', () => log.push('page'))`);
  await sees('Boolean(window.Bide?.parse)').toBe(true);
  await page.click('#a');
  await page.evaluate('clock.skip(3000)');
  await sees('log').toEqual(['page']);
  release();
  await sees('log').toEqual(['page', 'clicked a']);
});

test('a root that is lazy itself, or is an inner widget, keeps its own state', async ({
  page,
  openSite,
  sees,
}) => {
  await openSite(
    {
      Outer: `() => <><p id="own" data-bide="event(own)" /><WidgetPlaceholder id="Inner" /><p id="outer" />${logs('outer')}</>`,
      Inner: `() => <><p id="inner" />${logs('inner')}</>`,
      Waiting: `() => <div><p id="free" data-bide="" />${logs('never')}</div>`,
    },
    { Outer: 'event(outer)', Inner: 'event(inner)', Waiting: 'event(never)' },
  );
  await sees('states').toEqual(['free loading', 'free ready']);
  await page.evaluate('emit("outer")');
  await sees(stateOf('own', 'inner', 'outer')).toEqual([null, null, 'ready']);
  await page.evaluate('emit("own")');
  await sees('[log, states.slice(2)]').toEqual([
    ['ran outer'],
    ['outer loading', 'outer ready', 'own loading', 'own ready'],
  ]);
});

test("a Dynamic's placeholder has states, and load works on it", async ({
  page,
  site,
  openSite,
  sees,
}) => {
  const fileWith = await openSite(
    {
      Menu: `() => <nav><Dynamic id="menu"><b>items</b><Dynamic id="more"><i /></Dynamic>${logs('menu')}</Dynamic></nav>`,
    },
    {},
  );
  await page.evaluate('(window.menu = $("template")).id = "menu"');
  site.fail(fileWith('items'), 1, 404);
  await expect(page.evaluate('bide.load(menu)')).rejects.toThrow('404');
  await sees('[menu.dataset.bideState, failures[0].status, errors.length]').toEqual([
    'error',
    404,
    1,
  ]);
  await page.evaluate(
    'Promise.all([bide.load(menu), loadDynamicComponent("menu"), bide.loadDynamicComponent("menu")])',
  );
  await sees('[log, states.slice(2), menu.isConnected]').toEqual([
    ['ran menu'],
    ['menu loading', 'menu ready'],
    false,
  ]);
  await page.evaluate('bide.load($("template")).then(() => {})');
  await sees('$("nav").innerHTML').toBe('<b>items</b><i></i>');
});

test('a page that Turbo shows again runs its widgets and Dynamics again', async ({
  page,
  openSite,
  sees,
  still,
}) => {
  await openSite(
    {
      Lazy: `() => <p>${logs('lazy')}</p>`,
      Holder: `() => <Dynamic id="part" load="eager"><WidgetPlaceholder id="Inner" /></Dynamic>`,
      Inner: `() => <p>${logs('inner')}</p>`,
    },
    { Lazy: 'lazy', Inner: 'timer(1)' },
    { head: '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js" />' },
  );
  await sees('log.length').toBe(2);
  await page.evaluate('Turbo.visit("/?again")');
  await sees('log.length').toBe(4);
  await still('[log.sort(), errors]').toEqual([
    ['ran inner', 'ran inner', 'ran lazy', 'ran lazy'],
    [],
  ]);
});
