import { entry, makeSite } from '../static/site.js';
import { alpine, ALPINE, KINDS, PLAIN, SPACER } from './support/markup.js';
import { publish } from './support/publish.js';
import { expect, html, test as base, WIRE } from './support/wire.js';

const INSPECTOR = '<script src="/dist/inspector.umd.js"></script>';

const test = base.extend({
  publish,
  /** Opens a page, and the inspector's list. */
  inspect: ({ page, open }, use) =>
    use(async (kind, body, options) => {
      await open(kind, body, { head: INSPECTOR, ...options });
      await page.click('.toggle');
    }),
  row: ({ page }, use) =>
    use((label) => page.locator('.row', { has: page.locator('.name', { hasText: label }) })),
});

for (const kind of KINDS) {
  test(`${kind.name}: a row follows the tree, the state and the download`, async ({
    page,
    site,
    inspect,
    row,
    still,
  }) => {
    await inspect(kind, kind.lazy('event(a) && (event(b) || media(print)) then event(c)'));
    const [leaves, badge, reason, steps] = [
      '.tree li:not(:has(ul))',
      '.badge',
      '.reason',
      '.steps',
    ].map((part) => row('#a').locator(part));
    await expect(reason).toHaveText(
      'Waits for (event(a) and (event(b) or media(print))), then event(c).',
    );
    await page.evaluate('emit("b")');
    await expect(leaves).toHaveText([
      'event(a) not met',
      'event(b) met',
      'media(print) not met',
      'event(c) not armed',
    ]);
    await page.evaluate('emit("a")');
    await expect(reason).toHaveText('Waits for event(c).');
    await expect(badge).toHaveText('waiting');

    const release = site.hold('/widget.js');
    await page.evaluate('emit("c")');
    await expect(badge).toHaveText('loading');
    release();
    await expect(steps).toHaveText(
      /^trigger at [\d.]+\sm?s → download [\d.]+\sm?s, \d+ B → start at [\d.]+\sm?s$/,
    );
    // Chunked, so a browser may count the chunks' frames too.
    const bytes = Number(/(\d+) B/.exec(await steps.textContent())[1]);
    expect(Math.abs(bytes - kind.module().length)).toBeLessThan(20);
    await expect(page.locator('.toggle')).toHaveText('Bide: 1 ready');
    await still('[log, errors]').toEqual([['start a'], []]);
  });

  test(`${kind.name}: the button loads an element with those around it, and tries again`, async ({
    page,
    inspect,
    row,
    sees,
    site,
  }) => {
    await inspect(
      kind,
      kind.lazy('event(never)', { inner: kind.lazy('eager', { id: 'b', name: 'late' }) }),
    );
    await expect(row('#b').locator('.reason')).toContainText(/around it, widget(.js)? #a/);
    site.serve({ '/late.js': kind.module() });
    site.fail('/late.js', 4);
    await row('#b').locator('.load').click();
    await expect(row('#b').locator('.badge')).toHaveText('error');
    await expect(row('#b').locator('.reason')).toContainText('late.js');
    await page.getByRole('button', { name: 'Try again' }).click();
    await sees('log').toEqual(['start a', 'start b']);
  });
}

test('the button works on a page with no global', async ({ inspect, row, sees }) => {
  const head = '<script type="module">import { start } from "/dist/index.js"; start()</script>';
  await inspect({ ...PLAIN, head }, PLAIN.lazy('event(never)'));
  await row('#a').locator('.load').click();
  await sees('log').toEqual(['start a']);
});

test('it gives the reasons that a tree does not show', async ({ page, inspect, row }) => {
  const own =
    '<script type="module">Bide.defineStrategy("own", () => void log.push("armed"))</script>';
  await inspect(
    { ...PLAIN, head: PLAIN.head + own + alpine() },
    PLAIN.lazy('visibel', { id: 'typo' }) +
      PLAIN.lazy('visible', { id: 'unseen', more: 'hidden' }) +
      PLAIN.lazy('own', { id: 'own' }) +
      `<div x-ignore>${ALPINE.lazy('eager', { id: 'ignored' })}</div>`,
  );
  for (const [id, reason] of Object.entries({
    typo: 'at position 0 in "visibel"',
    unseen: 'It is not displayed',
    own: 'Waits for own.',
    ignored: 'inside an x-ignore',
  })) {
    await expect(row(`#${id}`).locator('.reason')).toContainText(reason);
  }
  expect(await page.evaluate('log.filter((each) => each === "armed")')).toHaveLength(1);
});

test('it gives the diagnoses of bide check, and tallies a combination', async ({
  inspect,
  row,
}) => {
  await inspect(
    ALPINE,
    ALPINE.lazy('visble', { id: 'typo' }) +
      ALPINE.lazy('media(min-width 60em)', { id: 'query' }) +
      ALPINE.lazy('event(a) || eager && event(b)', { id: 'order' }) +
      ALPINE.lazy('event(a)', { id: 'early', more: 'x-load-prefetch="idel"' }) +
      '<p id="old" x-data x-ignore ax-load></p>',
  );
  for (const [id, diagnosis] of Object.entries({
    typo: 'Error: unknown trigger "visble". Did you mean "visible"?',
    query: 'Did you mean "min-width: 60em"?',
    order: 'async-alpine read it as (a || b) && c',
    early: 'Error in the prefetch: unknown trigger "idel"',
    old: 'Rename it to x-load',
  })) {
    await expect(row(`#${id}`).locator('.diagnosis')).toContainText(diagnosis);
  }
  await expect(row('#order').locator('.tree')).toContainText('All of these 1 of 2 met');
});

test('it follows elements that come, change and go', async ({ page, inspect }) => {
  await inspect(PLAIN, '<main></main>');
  await expect(page.locator('.note')).toHaveText('This page has no lazy element.');
  await page.evaluate((markup) => ($('main').innerHTML = markup), PLAIN.lazy('event(a)'));
  await expect(page.locator('.reason')).toHaveText('Waits for event(a).');
  await page.evaluate('$("#a").dataset.bide = "event(b)"');
  await expect(page.locator('.reason')).toHaveText('Waits for event(b).');
  await page.evaluate('document.body.replaceWith(document.createElement("body"))');
  await expect(page.locator('.toggle')).toHaveText('Bide: nothing lazy');
});

test('it works from the keyboard, and outlines the element of a row', async ({
  page,
  open,
  row,
  sees,
}) => {
  await open(PLAIN, PLAIN.lazy('event(x)') + SPACER + PLAIN.lazy('event(x)', { id: 'b' }), {
    head: INSPECTOR,
  });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const outline = page.locator('.outline');
  const outlines = (id) =>
    expect(async () =>
      expect(await outline.boundingBox()).toEqual(await page.locator(id).boundingBox()),
    ).toPass();
  await page.locator('.toggle').focus();
  await press('Enter');
  await row('#a').locator('.name').focus();
  await outlines('#a');
  await press('Tab', 'Enter');
  await sees('log').toEqual(['start a']);
  // The button has gone, and the focus has stayed in its row.
  await expect(row('#a').locator('.name')).toBeFocused();
  await press('Tab', 'Enter');
  await expect(page.locator('#b')).toBeInViewport();
  await outlines('#b');
  await row('#a').hover();
  await outlines('#a');
  await press('Escape');
  await expect(page.locator('.toggle')).toBeFocused();
  await expect(page.locator('.panel')).toBeHidden();
  await expect(outline).toBeHidden();
});

test("the page's text stays text, and its styles and policy change nothing", async ({
  page,
  inspect,
}) => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-a'; require-trusted-types-for 'script'">
    <style nonce="a">* { color: red !important } button { display: none !important }</style>`;
  const markup = '<img src=x onerror=alert>';
  await inspect(PLAIN, PLAIN.lazy(`event(${markup})`, { id: markup, inner: '' }), {
    head: policy + INSPECTOR,
  });
  await expect(page.locator('.name')).toHaveText(`widget.js #${markup}`);
  await expect(page.locator('.tree code')).toHaveText(`event(${markup})`);
  await expect(page.locator('.name')).toHaveCSS('color', 'rgb(32, 35, 43)');
  await expect(page.locator('img')).toHaveCount(0);
});

test('of 2,000 elements it draws a page, and finds any', async ({ page, inspect }) => {
  test.slow();
  const cards = Array.from({ length: 2000 }, (_, index) =>
    PLAIN.lazy('event(go)', { id: `c${index}` }),
  );
  await inspect(PLAIN, cards.join(''));
  await expect(page.locator('.note')).toHaveText('50 of 2000');
  await page.getByText('Show more').click();
  await expect(page.locator('.row')).toHaveCount(100);
  await page.getByRole('searchbox').fill('c1999');
  await page.locator('.load').click();
  await expect(page.locator('.toggle')).toHaveText('Bide: 1999 waiting, 1 ready');
  await page.getByRole('searchbox').fill('');
  await page.getByRole('combobox').selectOption('ready');
  await expect(page.locator('.name')).toHaveText('widget.js #c1999');
  await page.evaluate('emit("go")');
  await expect(page.locator('.note')).toHaveText('50 of 2000', { timeout: 30_000 });
});

test('a lazy wire component is listed, and loads from its button', async ({ page, wire, row }) => {
  const Report = { lazy: 'event(never)', render: () => html`<div id="report">Done</div>` };
  await wire({ Report }, { head: INSPECTOR + WIRE });
  await page.click('.toggle');
  await expect(row('Report').locator('.reason')).toHaveText('Waits for event(never).');
  await row('Report').locator('.load').click();
  await expect(page.locator('#report')).toHaveText('Done');
  await expect(row('Report').locator('.steps')).toContainText(/\d B → start/);
});

test("a built page's widgets and Dynamics are listed, and load from their buttons", async ({
  page,
  site,
  publish,
  row,
}) => {
  const Box = `() => <><div>one</div><div id="two">two</div><Script id="a">{() => { document.title = 'ran' }}</Script></>`;
  const Menu = `() => <><script src="/dist/inspector.umd.js" /><Dynamic id="menu"><b>Items</b></Dynamic></>`;
  const Late = `() => <Script id="b">{() => {}}</Script>`;
  const widgets = [
    { id: 'box', type: 'Box', loadingStrategy: 'hover && event(never)' },
    'Menu',
    { id: 'late', type: 'Late', loadingStrategy: 'lazy' },
  ];
  publish(makeSite({ widgets: { Box, Menu, Late }, pages: [entry(widgets)] }));
  await page.goto(site.origin);
  await page.hover('#two');
  await page.click('.toggle');
  await expect(page.locator('.reason')).toHaveText([
    'Waits for event(never).',
    'Waits for a script to call loadDynamicComponent.',
    '',
  ]);
  await row('box').locator('.load').click();
  await expect(page).toHaveTitle('ran');
  await row('menu').locator('.load').click();
  await expect(page.locator('b')).toHaveText('Items');
  await expect(page.locator('.badge')).toHaveText(['ready', 'ready', 'ready']);
  await expect(page.locator('.steps')).toHaveText([/\d B/, /\d B/, /\d B/]);
});

test("it shows a page's own trigger being met, and arms nothing itself", async ({
  page,
  inspect,
  row,
}) => {
  const head = `<script type="module">import { defineStrategy, start } from '/dist/index.js';
    defineStrategy('own', (fire) => { log.push('armed'); window.fire = fire });
    start()</script>`;
  const counting = `<script>const match = matchMedia; matchMedia = (query) => (log.push('media'), match(query))</script>`;
  await inspect(
    { head: counting + head },
    PLAIN.lazy('own && media(print)') + PLAIN.lazy('onw', { id: 'b' }),
  );
  const leaves = row('#a').locator('.tree li:not(:has(ul))');
  await expect(leaves).toHaveText(['own not met', 'media(print) not met']);
  await page.evaluate('fire()');
  await expect(leaves).toHaveText(['own met', 'media(print) not met']);
  await expect(row('#b').locator('.reason')).toContainText('at position 0 in "onw"');
  expect(await page.evaluate('log')).toEqual(['armed', 'media']);
});

test("it finds a loader's download, whatever the file is called", async ({
  page,
  inspect,
  row,
}) => {
  const loaders = `<script>document.addEventListener('async-alpine:init', () => {
    Alpine.asyncData('one', () => import('/chunk-1.js'));
    Alpine.asyncData('two', () => import('/chunk-2.js'));
    Alpine.asyncData('three', () => import('/chunk-' + 3 + '.js'));
  })</script>`;
  const moduleOf = (size) => 'export default () => ({})'.padEnd(size);
  const lazy = (name, when) => `<p x-data="${name}" x-load="${when}"></p>`;
  await inspect(ALPINE, lazy('one', '') + lazy('two', '') + lazy('three', 'event(go)'), {
    head: INSPECTOR + loaders,
    files: {
      '/chunk-1.js': moduleOf(2000),
      '/chunk-2.js': moduleOf(4000),
      '/chunk-3.js': moduleOf(6000),
    },
  });
  await expect(row('one').locator('.steps')).toContainText('2.0 kB');
  await expect(row('two').locator('.steps')).toContainText('4.0 kB');
  await page.evaluate('emit("go")');
  await expect(row('three').locator('.steps')).toContainText('6.0 kB');
});

test('added late, it finds what is there, in shadow roots too, and what nothing runs', async ({
  page,
  open,
  row,
}) => {
  await open(PLAIN, `${PLAIN.lazy('event(a)')}<main></main>${ALPINE.lazy('', { id: 'c' })}`);
  await page.evaluate(
    (markup) => {
      const root = $('main').attachShadow({ mode: 'open' });
      root.innerHTML = markup;
      Bide.start(root);
    },
    PLAIN.lazy('event(b)', { id: 'b' }),
  );
  await page.addScriptTag({ url: '/dist/inspector.umd.js' });
  await page.click('.toggle');
  await expect(row('#a').locator('.reason')).toHaveText('Waits for event(a).');
  await expect(row('#b').locator('.reason')).toHaveText('Waits for event(b).');
  await expect(row('#c').locator('.reason')).toContainText('Nothing has started Bide');
  await expect(row('#c').locator('.load')).toBeHidden();
});

test('it works without the built-ins that Safari 16 lacks', async ({
  page,
  inspect,
  row,
  sees,
}) => {
  const older = `<script>
    delete URL.canParse;
    delete ShadowRoot.prototype.adoptedStyleSheets;
    delete Element.prototype.checkVisibility;
    delete PerformanceResourceTiming.prototype.encodedBodySize;
    window.requestIdleCallback = window.CSSStyleSheet = undefined;
  </script>`;
  await inspect(PLAIN, PLAIN.lazy('idle') + PLAIN.lazy('idle', { id: 'b' }), {
    head: older + INSPECTOR,
  });
  await expect(row('#a').locator('.steps')).toContainText('size unknown → start');
  await expect(page.locator('.panel')).toHaveCSS('position', 'fixed');
  await sees('[log, errors]').toEqual([['start a', 'start b'], []]);
});

test('it explains markup that nothing would ever load', async ({ page, inspect, row }) => {
  const slips = {
    misspelt: ['x-data="{}" x-laod="visible"', /unknown attribute "x-laod".*"x-load"/],
    modifier: ['x-data="{}" x-load.visible', /Write x-load="visible"/],
    alone: ['data-bide-src="/widget.js"', /does nothing without data-bide/],
    props: ['data-bide="event(go)" data-bide-props="{a:1}"', /expected JSON/],
    empty: ['data-bide="interaction"', /has no size/],
    nowhere: ['data-bide="hover(#gone)"', /no element has the id "gone"/],
  };
  const body = Object.entries(slips).map(
    ([id, [attributes]]) => `<p id="${id}" ${attributes}></p>`,
  );
  await inspect(PLAIN, body.join('') + PLAIN.lazy('interaction', { id: 'fine' }));
  for (const [id, [, words]] of Object.entries(slips))
    await expect(row(`#${id}`).locator('.diagnosis')).toHaveText(words);
  await expect(row('#fine').locator('.diagnosis')).toHaveCount(0);
  await page.evaluate(`document.body.insertAdjacentHTML('beforeend', '<b id="gone">Here</b>')`);
  await expect(row('#nowhere').locator('.diagnosis')).toHaveCount(0);
});

test('the bars share one scale, which the legend gives', async ({ page, inspect, row }) => {
  await inspect(PLAIN, PLAIN.lazy('event(a)') + PLAIN.lazy('event(b)', { id: 'b' }));
  await page.evaluate(`clock.skip(20_000).then(() => emit('b'))`);
  await expect(row('#b').locator('.bar')).toBeVisible();
  await page.evaluate(`clock.skip(20_000).then(() => emit('a'))`);
  await expect(page.locator('.legend')).toHaveText(/^0.*trigger to start.*download.*64\.0.s$/);
  const leftOf = async (id) => (await row(id).locator('.bar .wait').boundingBox()).x;
  expect((await leftOf('#a')) - (await leftOf('#b'))).toBeGreaterThan(100);
});
