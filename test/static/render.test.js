import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { Preload, Script, WidgetPlaceholder } from '../../dist/components.js';
import { renderPage, serializeScript } from '../../dist/static.js';
import { built } from './built.js';
import { entry, layout, source } from './site.js';

const metadataOf = (html) => JSON.parse(/id="w-m">(.*?)<\/script>/.exec(html)[1]).w;

test('a handler feeds widgets by id, and CommonHandler runs once', async () => {
  const widgets = ['a', 'constructor'].map((id) => ({ id, type: 'Show' }));
  const { files } = await built({
    widgets: {
      Show: 'async ({ data, common, widgetId }) => <p>{[widgetId, `${data}`, common].join()}</p>',
    },
    pages: ['/', '/two/'].map((url) =>
      entry(widgets, { url, dataHandler: 'Data', metadata: { url } }),
    ),
    files: {
      'src/handlers/CommonHandler.ts': 'let calls = 0; export default async () => ++calls',
      'src/handlers/Data/index.ts': `export default (metadata, { widgets, renderId, common }) =>
        ({ a: [metadata.url, widgets.length, renderId].join(' '), common })`,
      'src/widgets/Dead.tsx': 'this does not compile',
    },
  });
  expect(files['two/index.html']).toBe(
    '<!doctype html><html><head></head><body><p>a,/two/ 2 page,1</p><p>constructor,undefined,1</p></body></html>',
  );
});

test('widgets replace their placeholders, and the rest go to the catch-all in order', async () => {
  const { html, warnings } = await built({
    widgets: {
      Last: '() => <i>1</i>',
      Title: '() => <title>T</title>',
      Outer:
        '() => <><hr /><WidgetPlaceholder id="Inner" /><Preload href="/a.woff2" as="font" /></>',
      Inner: '() => <b />',
      Other: '() => <i>2</i>',
    },
    files: {
      'src/layouts/Main.tsx': layout(
        '<WidgetPlaceholder id="Other" dummy /><WidgetPlaceholder id="Outer" type="Outer" /><WidgetPlaceholder />',
        '<WidgetPlaceholder id="Title" /><Preload href="/a.css" as="style" media="" />',
      ),
    },
  });
  expect([html, warnings]).toEqual([
    '<!doctype html><html><head><title>T</title><link rel="preload" href="/a.css" as="style" media="">' +
      '<link rel="preload" href="/a.woff2" as="font" crossorigin="anonymous"></head><body><hr/><b></b><i>1</i><i>2</i></body></html>',
    [],
  ]);
});

test("JSX is React's dialect, and any component may be async", async () => {
  const { body } = await built({
    widgets: {
      All: source(
        `() => <Theme.Provider value="dark">
          <label className="a" htmlFor="b" style={{ marginTop: 4, zIndex: 2 }} onClick={() => {}} onFocus="text"><Late /></label>
          <input class="c" defaultValue="d" /><svg viewBox="0 0 1 1"><path strokeWidth={2} /></svg>
          <style>{'a > b { content: "&" }'}</style>
          <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(['</script>']) }} />
        </Theme.Provider>`,
        `import React from 'react';
        const Theme = React.createContext('light');
        const Later = async () => <Theme.Consumer>{(theme) => theme}</Theme.Consumer>;
        const Late = async () => <b><Later /></b>;`,
      ),
    },
  });
  expect(body).toBe(
    '<label for="b" style="margin-top:4px;z-index:2;" class="a"><b>dark</b></label><input value="d" class="c"/>' +
      '<svg viewBox="0 0 1 1"><path stroke-width="2"></path></svg><style>a > b { content: "&" }</style>' +
      '<script type="application/ld+json">["\\u003c/script>"]</script>',
  );
});

test("a site's imports, tsconfig paths and packages resolve", async () => {
  const { body } = await built({
    widgets: {
      All: `import { Script } from '@acme/streak/components'; import { Preload } from 'streak-forge/components';
        import { unused } from '@acme/streak/core'; import '@acme/streak/core'; import './style.css';
        import { readFileSync } from 'node:fs'; import word from '@/word'; import { Icon } from 'icons';
        export default () => <p>{word} {typeof Script} {typeof Preload} {process.env.VITEST}
          {readFileSync(new URL('note.txt', import.meta.url), 'utf8')}<Icon /></p>`,
    },
    files: {
      'tsconfig.json':
        '{ /* paths */ "compilerOptions": { "jsx": "react-jsx", "baseUrl": ".", "paths": { "@/*": ["src/*"], }, }, }',
      'src/word.ts': 'export default "word"',
      'src/widgets/style.css': 'p {}',
      'src/widgets/note.txt': '!',
      'node_modules/icons/index.js': `exports.Icon = () => require('react').createElement('i', null, require('path').sep)`,
    },
  });
  expect(body).toBe('<p>word function function true!<i>/</i></p>');
});

test('a page ships only the runtime that it needs', async () => {
  const strategies = [undefined, 'lazy', 'visible'];
  const { files, pages } = await built({
    widgets: {
      Run: '() => <Script id="run">{() => console.log("body")}</Script>',
      Text: '() => <p title=" x-load ">Use x-load or data-bide here</p>',
    },
    pages: [
      entry(['Text']),
      ...strategies.map((loadingStrategy, index) =>
        entry([{ id: 'a', type: 'Run', loadingStrategy }], { url: `/${index}` }),
      ),
    ],
  });
  expect(files['index.html']).not.toContain('<script');
  const [eager, lazy, visible] = strategies.map((_, index) => files[`${index}/index.html`]);
  const runtimeOf = (html) => files[/src="\/(.*?app\..*?)"/.exec(html)[1]];
  expect(
    [eager, lazy, visible].map((html) => [
      html.includes('"body"'),
      runtimeOf(html).includes('matchMedia'),
    ]),
  ).toEqual([
    [true, false],
    [false, false],
    [false, true],
  ]);
  // Only the watcher of `x-load` and `data-bide` markup reads this.
  expect(runtimeOf(visible)).not.toContain('addedNodes');
  const [widget] = metadataOf(lazy);
  expect(widget).toEqual({
    id: 'a',
    v: expect.any(String),
    lazy: true,
    src: expect.stringMatching(/\w{16}\.js$/),
  });
  expect(pages[2].bytes).toEqual({
    initial: lazy.length + runtimeOf(lazy).length,
    deferred: files[widget.src.slice(1)].length,
  });
});

test('a page ships a feature only if a deferred widget can need it', async () => {
  const run = '<Script id="run">{() => console.log("body")}</Script>';
  const cases = [
    ['Text', 'idle'],
    ['Text', 'visible'],
    ['Field', 'idle'],
    ['Field', undefined],
  ];
  const { files } = await built({
    widgets: { Text: `() => <button>Text${run}</button>`, Field: `() => <p><input />${run}</p>` },
    pages: cases.map(([type, loadingStrategy], index) =>
      entry([{ id: 'a', type, loadingStrategy }], { url: `/${index}` }),
    ),
  });
  const featuresOf = (_, index) => {
    const runtime = files[/src="\/(.*?app\..*?)"/.exec(files[`${index}/index.html`])[1]];
    return ['printing', 'replay'].filter((name) => runtime.includes(`name:"${name}"`));
  };
  expect(cases.map(featuresOf)).toEqual([[], ['printing'], ['replay'], []]);
});

test("a Dynamic's content is not in the page", async () => {
  const { html, files } = await built({
    widgets: { Menu: '() => <Dynamic id={`a"b`}><p>secret</p></Dynamic>' },
  });
  expect(html).not.toContain('secret');
  const [, src] =
    /component-type="__dynamicWidgetType__" component-id="a&#34;b" data-src="\/(.*?)"/.exec(html);
  expect(files[src]).toBe('<p>secret</p>');
});

test('AlpineComponent renders the markup of a lazy component', async () => {
  const { body } = await built({
    widgets: {
      Both: `() => <><AlpineComponent name="one">text</AlpineComponent>
        <AlpineComponent name="two" id="b" src="/two.js" strategy="visible idle" props={{ a: '"<' }} asChild><p className="c" /></AlpineComponent></>`,
    },
  });
  expect(body.split('<script')[0]).toBe(
    '<div x-data="one" x-load="eager">text</div><p id="b" x-data="two" x-load="visible idle" x-load-src="/two.js"' +
      ' data-bide-props="{&quot;a&quot;:&quot;\\&quot;\\u003c&quot;}" class="c"></p>',
  );
});

test('a base moves root-relative URLs, and no text', async () => {
  const { body } = await built(
    {
      widgets: {
        Links: `() => <><a href="/" title=' href="/x"'>href="/y"</a><a href="/docs/a" /><a href="//host/a" />
          <img src="/a.png" srcSet="/a.png 1x, /b.png 2x" /><script>{'x = \\'<a href="/z">\\''}</script></>`,
      },
    },
    { base: 'docs' },
  );
  expect(body).toBe(
    '<a href="/docs/" title=" href=&quot;/x&quot;">href=&quot;/y&quot;</a><a href="/docs/a"></a><a href="//host/a"></a>' +
      `<img src="/docs/a.png" srcset="/docs/a.png 1x, /docs/b.png 2x"/><script>x = '<a href="/z">'</script>`,
  );
});

const runScript = (code) => JSON.stringify(runInNewContext(code, { window: {} }));

test('options keep any text, and drop functions, undefined and cycles', () => {
  const text = fc.string({
    unit: fc.constantFrom(
      '</script>',
      '<!--',
      '"',
      "'",
      '\u2028',
      '\\',
      '__proto__',
      ':',
      ',',
      '$&',
      'a',
    ),
  });
  fc.assert(
    fc.property(text, text, (key, value) => {
      const options = { [key]: value };
      const code = serializeScript((_, given) => given, options);
      expect(code).not.toMatch(/<\/script|<!--|\u2028/i);
      expect(runScript(code)).toBe(JSON.stringify(options));
    }),
    { seed: 1, numRuns: 300 },
  );
  const shared = { n: 1 };
  const options = { run() {}, gone: undefined, twice: [shared, shared] };
  options.self = { options };
  expect(runScript(serializeScript((_, given) => given, options))).toBe(
    '{"twice":[{"n":1},{"n":1}],"self":{}}',
  );
});

test("a function's text keeps its meaning, and cannot end its script", () => {
  const { method } = {
    method(_, options) {
      return ['</SCRIPT><!--', `<!--${options.x}`, /<!--/u.test('<!--'), /(?<!--)a/.test('--a')];
    },
  };
  expect(serializeScript(method)).not.toMatch(/<\/script|<!--/i);
  expect(runScript(serializeScript(method))).toBe('["</SCRIPT><!--","<!--undefined",true,false]');
  expect(() => serializeScript(method.bind(null))).toThrow('not a bound');
});

test('renderPage and the components work in a build of your own', async () => {
  const { html, warnings } = await renderPage({
    layout: ({ metadata }) =>
      h('html', null, h('body', null, metadata, h(WidgetPlaceholder, { id: 'a' }))),
    widgets: [
      { id: 'a', component: ({ data }) => [data, h(Preload, { href: '/a', as: 'image' })] },
    ],
    data: { a: '<two>' },
    metadata: 'one ',
  });
  expect([html, warnings]).toEqual([
    '<!doctype html><html><head><link rel="preload" href="/a" as="image"></head><body>one &lt;two></body></html>',
    [],
  ]);
  expect(renderToString(h(Script, { id: 'a', options: [1] }, () => 0))).toBe(
    '<script>(() => 0)(window, [1]);</script>',
  );
});

test('the head names the modules that are sure to be needed at once', async () => {
  const plain = (when, src, ...children) =>
    h('div', { 'data-bide': when, 'data-bide-src': src }, ...children);
  const alpine = (when, src) => h('p', { 'x-data': 'a', 'x-load': when, 'x-load-src': src });
  const body = [
    plain('visible', '/late.js', h('div'), plain('eager', '/inner.js')),
    h('template', null, plain('eager', '/inert.js')),
    plain('', '/a.js?x&y#Name', alpine('eager', '/b.js')),
    alpine('eager', '/b.js'),
    alpine('', '/default.js'),
    plain('', 'name'),
  ];
  const { html } = await renderPage({
    base: '/docs/',
    layout: () => h('html', null, h('body', null, body)),
  });
  expect(/<head>(.*)<\/head>/.exec(html)[1]).toBe(
    '<link rel="modulepreload" href="/docs/a.js?x&amp;y"><link rel="modulepreload" href="/docs/b.js">',
  );
});
