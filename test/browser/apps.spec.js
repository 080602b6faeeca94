// Beside what real apps have: routers, error monitoring, page swaps and custom elements.
import { buildSync } from 'esbuild';
import { ALPINE, documentOf, KINDS, PLAIN, script, SPACER } from './support/markup.js';
import { expect, test } from './support/test.js';

const TURBO = script('/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js');

for (const kind of KINDS) {
  test(`${kind.name}: a relative URL means what it did when the element was found`, async ({
    page,
    open,
    sees,
  }) => {
    await open(kind, kind.lazy('event(go)').replace('"/widget.js', '"./widget.js'));
    await page.evaluate(`history.pushState(null, '', '/deep/er'), emit('go')`);
    await sees('[log, errors]').toEqual([['start a'], []]);
  });

  for (const [fault, code] of [
    ['throws', 'throw Error("Broken")'],
    ['never arrives', undefined],
  ]) {
    test(`${kind.name}: a module that ${fault} is reported once`, async ({
      site,
      open,
      sees,
      still,
    }) => {
      if (!code) site.fail('/widget.js');
      const inner = kind.lazy('', { id: 'c', name: 'inner' });
      await open(kind, kind.lazy('', { inner }) + kind.lazy('', { id: 'b' }), {
        files: { '/widget.js': code, '/inner.js': kind.module() },
      });
      await sees('failures.length').toBe(3);
      await still('reported').toEqual([expect.stringMatching(code ? /Broken/ : /module/)]);
    });
  }

  test(`${kind.name}: a listener may cancel that report`, async ({ open, sees, still }) => {
    await open(kind, kind.lazy(''), {
      head: `<script>addEventListener('bide:error', (event) => event.preventDefault())</script>`,
      files: { '/widget.js': 'throw Error("Broken")' },
    });
    await sees('failures.length').toBe(1);
    await still('reported').toEqual([]);
  });

  test(`${kind.name}: a module that throws words of a failed download runs once`, async ({
    open,
    sees,
    still,
  }) => {
    const code = 'log.push("ran"); throw Error("No imported module script")';
    await open(kind, kind.lazy(''), { files: { '/widget.js': code } });
    await sees('failures.length').toBe(1);
    await still('log').toEqual(['ran']);
  });

  test(`${kind.name}: an index file has its folder's name, and only a real clash fails`, async ({
    open,
    sees,
  }) => {
    const keys = ['./a/index.ts', './b/index.ts', './b.ts', './x/c.ts', './y/c.ts', 'd', 'd.bar'];
    const onStart = (key) =>
      kind === ALPINE ? `() => ({ init: () => log.push('${key}') })` : `() => log.push('${key}')`;
    const map = `{ ${keys.map((key) => `'${key}': () => ${onStart(key)}`)} }`;
    const call =
      kind === ALPINE
        ? `<script>addEventListener('async-alpine:init', () => Alpine.asyncAlias(${map}), true)</script>`
        : `<script>document.addEventListener('DOMContentLoaded', () => Bide.configure({ modules: ${map} }))</script>`;
    const lazy = (name) =>
      kind === ALPINE
        ? `<p id="${name}" x-data="${name}" x-load></p>`
        : `<p id="${name}" data-bide data-bide-src="${name}"></p>`;
    await open(kind, ['a', 'b', 'c', 'd'].map(lazy).join(''), { head: call });
    await sees('[log.sort(), errors]').toEqual([
      ['./a/index.ts', './b.ts', 'd'],
      [expect.stringMatching(/x\/c\.ts.*y\/c\.ts.* @c/)],
    ]);
  });
}

test('a sole index file is still found as "index"', async ({ page, open, sees }) => {
  await open(PLAIN, '<p data-bide="event(go)" data-bide-src="index"></p>');
  await page.evaluate(`Bide.configure({ modules: { './a/index.js': () => () => log.push('ran') } }),
    emit('go')`);
  await sees('log').toEqual(['ran']);
});

test('fragments and assets keep their meaning after pushState @feature', async ({
  page,
  open,
  sees,
}) => {
  await open(PLAIN, '<p data-bide="event(go)" data-bide-html="part" data-bide-assets="a.js"></p>', {
    files: { '/part': 'Filled', '/a.js': 'log.push("asset")' },
  });
  await page.evaluate(`history.pushState(null, '', '/deep/er'), emit('go')`);
  await sees('[log, $("p").textContent]').toEqual([['asset'], 'Filled']);
});

const reactCounter = () => {
  const contents = `import { createElement as h, useState } from 'react';
      import { flushSync } from 'react-dom';
      import { hydrateRoot } from 'react-dom/client';
      const Counter = () => {
        const [count, setCount] = useState(5);
        return h('button', { onClick: () => setCount(count + 1) }, count);
      };
      export default (element) => {
        const root = flushSync(() => hydrateRoot(element, h(Counter)));
        return () => (root.unmount(), log.push('stop'));
      };`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return text;
};

const STOCK =
  '<script src="/livewire.js" data-csrf="x" data-update-uri="/update" data-navigate-once></script>';

// What each library needs in the head and on a link, and how it is told to keep an element.
for (const [library, head, link, keep] of [
  ['Turbo', TURBO, '', (markup) => markup.replace('<div', '<div data-turbo-permanent')],
  [
    'htmx 2 @chromium-only',
    script('/node_modules/htmx-2/dist/htmx.js'),
    'hx-boost="true"',
    (markup) => markup.replace('<div', '<div hx-preserve'),
  ],
  [
    'wire:navigate @chromium-only',
    STOCK,
    'x-data wire:navigate',
    (markup) => `<div x-persist="player">${markup}</div>`,
  ],
]) {
  test.describe(library, () => {
    const visit = async ({ page, site }, first, next, code) => {
      const pageOf = (body) => documentOf(head + PLAIN.head, body);
      site.serve({
        '/widget.js': code,
        '/': pageOf(`<a href="/next" ${link}>Next</a>${first}`),
        '/next': pageOf(`<h1>Next</h1>${next}`),
      });
      await page.goto(site.origin);
    };

    test('after Back, a hydrated component is there and works', async ({ page, site, sees }) => {
      const lazy = PLAIN.lazy('hover', { inner: '<button>5</button>' });
      await visit({ page, site }, lazy, '', reactCounter());
      await page.evaluate('Bide.load($("#a")).then(() => {})');
      await page.click('a');
      await sees('log').toEqual(['stop']);
      await page.evaluate('history.back()');
      await sees('$("button")?.textContent').toBe('5');
      await page.click('button');
      await sees('[$("button").textContent, errors]').toEqual(['6', []]);
    });

    test('a module that is kept runs on through visits', async ({ page, site, sees, still }) => {
      const player = keep(PLAIN.lazy(''));
      await visit({ page, site }, player, player, PLAIN.module());
      await sees('log').toEqual(['start a']);
      await page.click('a');
      await sees('!!$("h1")').toBe(true);
      await page.evaluate('history.back()');
      await sees('!!$("h1")').toBe(false);
      await still('log').toEqual(['start a']);
      await page.evaluate('$("#a").remove()');
      await sees('log').toEqual(['start a', 'stop a']);
    });
  });
}

test('a module is cleaned up before one that was put in ahead of its removal starts', async ({
  page,
  open,
  sees,
}) => {
  await open(PLAIN, PLAIN.lazy(''));
  await sees('log').toEqual(['start a']);
  await page.evaluate(
    (html) => {
      $('#a').insertAdjacentHTML('beforebegin', html);
      $('#a').remove();
    },
    PLAIN.lazy('', { id: 'b' }),
  );
  await sees('log').toEqual(['start a', 'stop a', 'start b']);
});

test.describe('custom elements', () => {
  const CLASS = `class Dial extends HTMLElement {
    set level(value) { log.push(value) }
  }`;
  const dial = (when) => `<a-dial data-bide="${when}" data-bide-src="/widget.js">0</a-dial>`;

  test('one that is hidden until it is defined loads for `visible`', async ({ open, sees }) => {
    await open(PLAIN, SPACER + dial('visible'), {
      head: '<style>:not(:defined) { display: none }</style>',
      files: { '/widget.js': `export default ${CLASS}` },
    });
    await sees('$("a-dial").matches(":defined")').toBe(true);
  });

  for (const code of [`export default ${CLASS}`, `customElements.define('a-dial', ${CLASS})`]) {
    test(`with ${code.split(/[ (]/)[0]}, an early property reaches its setter @feature`, async ({
      page,
      open,
      sees,
    }) => {
      await open(PLAIN, dial('event(go)'), { files: { '/widget.js': code } });
      await page.evaluate(`$('a-dial').level = 1;
        Bide.load($('a-dial')).then((dial) => { dial.level = 2 })`);
      await sees('log').toEqual([1, 2]);
    });
  }
});

for (const [how, tag] of [
  ['an inline script', (code) => `<script>${code}</script>`],
  ['a file', () => '<script src="/register.js"></script>'],
]) {
  test(`in a fragment, ${how} registers its component on alpine:init @feature`, async ({
    open,
    sees,
  }) => {
    const code = `document.addEventListener('alpine:init', () => Alpine.data('late', create));
      const create = () => ({ text: 'Started' })`;
    const own = `<script>document.addEventListener('alpine:init', () => log.push('page'))</script>`;
    await open({ head: PLAIN.head + ALPINE.head }, '<div data-bide data-bide-html="/part"></div>', {
      head: own,
      files: { '/part': `<p x-data="late" x-text="text"></p>${tag(code)}`, '/register.js': code },
    });
    await sees('[$("p")?.textContent, log, errors]').toEqual(['Started', ['page'], []]);
  });
}
