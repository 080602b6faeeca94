import { expect, test } from 'vitest';
import { built } from './built.js';
import { entry, layout, source } from './site.js';

const HERE = 'page /: widget "Box" (src/widgets/Box.tsx)';
const box = (code, more) => ({ widgets: { Box: code }, ...more });
const inLayout = (body) => ({ files: { 'src/layouts/Main.tsx': layout(body) } });
const listed = (widget, config) =>
  box('() => null', { pages: [entry([{ id: 'Box', type: 'Box', ...widget }], config)] });

test.each([
  [listed({ loadingStrategy: 'visibel' }), `${HERE}: expected one of`],
  [box('() => <Dynamic id="d" load="idle &&" />'), `${HERE}: Dynamic "d": expected one of`],
  [
    box('() => <AlpineComponent name="a" strategy="(idle" />'),
    `${HERE}: AlpineComponent "a": Bide: expected ")"`,
  ],
  [box('() => <AlpineComponent name="a;b()" />'), 'a name that is an identifier'],
  [
    box('() => <AlpineComponent name="a" asChild><i /><i /></AlpineComponent>'),
    'asChild expects one child',
  ],
  [box('() => <Script id="s">text</Script>'), `${HERE}: Script "s": expected a function`],
  [
    box('() => <Script id="s" options={1n}>{() => {}}</Script>'),
    `${HERE}: Script "s": Do not know how`,
  ],
  [
    listed({ type: 'box' }),
    'page /: widget "Box": there is no widget "box" in src/widgets. Letter case counts: src/widgets/Box.tsx',
  ],
  [listed({ type: '../layouts/Main' }), 'there is no widget'],
  [listed({}, { rootLayout: 'Gone' }), 'page /: there is no layout "Gone" in src/layouts'],
  [listed({}, { dataHandler: 'Gone' }), 'page /: there is no handler "Gone" in src/handlers'],
  [listed({ id: 3 }), 'page /: expected text for "widgets[0].id"'],
  [
    box('() => null', { pages: [entry(['Box', 'Box'])] }),
    'page /: the widget id "Box" is listed twice',
  ],
  [box('() => null', inLayout('')), `${HERE}: it has no place to go`],
  [
    box('() => <WidgetPlaceholder id="Box" />', inLayout('<WidgetPlaceholder id="Box" />')),
    `${HERE}: it holds its own`,
  ],
  [box('async () => { throw Error("oops") }'), `${HERE}: oops`],
  [box(source('() => <Inner />', 'const Inner = async () => { throw "oops" }')), `${HERE}: oops`],
  [
    box(source('() => null', 'throw Error("oops")')),
    'src/widgets/Box.tsx threw as it loaded: oops',
  ],
  [box('3'), 'a function as the default export of src/widgets/Box.tsx'],
  [box('() => <p>'), 'src/widgets/Box.tsx:3:'],
  [
    { files: { 'src/layouts/Main.tsx': source('() => <p />') } },
    'page /: layout (src/layouts/Main.tsx): expected a whole <html>',
  ],
  [
    {
      pages: [entry([], { dataHandler: 'Data' })],
      files: { 'src/handlers/Data.ts': 'export default async () => { throw Error("down") }' },
    },
    'page /: handler (src/handlers/Data.ts): down',
  ],
  ...['/../up', '/a/%2e%2e/%2e%2e/up', '/a\\b', '/a?b', '/.bide-staging', 'https://host/a'].map(
    (url) => [{ pages: [entry([], { url })] }, 'a plain path'],
  ),
  [
    { pages: [entry([], { url: '/a' }), entry([], { url: '/a/' })] },
    'page /a/: its url "/a/" is taken by the page /a',
  ],
  [
    { files: { 'streak.sitemap.json': '[\r\n  { "url" "/" }]' } },
    'streak.sitemap.json, line 2, column 11: colon expected',
  ],
  [{ files: { 'streak.sitemap.json': '{}' } }, 'expected a list of pages'],
  [{ files: { 'streak.sitemap.json': '[null]' } }, 'entry 1: expected text for "url"'],
  [
    { files: { 'streak.sitemap.json': Buffer.from('["é"]', 'latin1') } },
    'expected UTF-8 or UTF-16',
  ],
])('error %#', (site, message) => expect(built(site)).rejects.toThrow(message));

test.each([
  [
    box('() => null', inLayout('<WidgetPlaceholder id="Box" type="Other" />')),
    'has the type "Other", but the page lists "Box"',
  ],
  [
    inLayout('<WidgetPlaceholder id="Box" />'),
    'layout (src/layouts/Main.tsx): the page lists no widget for the placeholder "Box"',
  ],
  [box('() => <Preload as="image" />'), `${HERE}: a Preload has no href`],
  [
    box('({ data }) => <Script id="s">{() => alert(data)}</Script>'),
    `${HERE}: the Script "s" uses "data" from outside`,
  ],
  [
    box(
      source(
        '() => <Script id="s">{function () { join() }}</Script>',
        'import { join } from "node:path"',
      ),
    ),
    'uses "join"',
  ],
  [box('() => <Script id="s">{() => process.env.KEY}</Script>'), 'uses "process"'],
  [
    box('() => <><Script id="s">{() => 1}</Script><Script id="s">{() => 2}</Script></>'),
    'the Script "s" has another body',
  ],
  [box('() => <><Dynamic id="d" /><Dynamic id="d" /></>'), 'the Dynamic "d" is on the page twice'],
  [{ files: { 'public/index.html': '' } }, 'public/index.html is left out'],
])('warning %#', async (site, message) => {
  expect((await built(site)).warnings).toEqual([expect.stringContaining(message)]);
  await expect(built(site, { strict: true })).rejects.toThrow(message);
});

test('globals, own variables and a repeat with the same body are no mistake', async () => {
  const { warnings, html } = await built({
    widgets: {
      Box: `({ data }) => <Script id="s">{async function own(gDom) {
        const data = new Swiper(document.body); class A {} own(data, A, arguments); await import('/a.js') }}</Script>`,
    },
    pages: [entry(['a', 'b'].map((id) => ({ id, type: 'Box' })))],
  });
  expect([warnings, html.match(/Swiper/g)]).toEqual([[], ['Swiper']]);
});

test.each([
  ['./Box', './Box'],
  ['./Box', 'Box'],
  ['Box', '.\\Box'],
  ['Box ', 'Box\u200b'],
])('the types %j and %j name one widget', async (written, type) => {
  const { warnings } = await built({
    ...listed({ type }),
    ...inLayout(`<WidgetPlaceholder id="Box" type="${written}" />`),
  });
  expect(warnings).toEqual([]);
});

test('an id with the same stray space in the sitemap and the layout finds its place', async () => {
  const { warnings, html } = await built({
    ...box('() => <p>boxed</p>', { pages: [entry([{ id: 'Box ', type: 'Box' }])] }),
    ...inLayout('<main><WidgetPlaceholder id="Box " /></main>'),
  });
  expect(warnings).toEqual([]);
  expect(html).toContain('<main><p>boxed</p></main>');
});
