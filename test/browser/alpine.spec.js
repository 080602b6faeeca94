import { ALPINE, BIDE, MORPH, PLUGIN, alpine, script } from './support/markup.js';
import { expect, test } from './support/test.js';

const onInit = (code) =>
  `<script>document.addEventListener('async-alpine:init', () => { ${code} })</script>`;
const says = (text) => `() => ({ text: '${text}' })`;
const speaker = (name, more = 'x-load') =>
  `<p id="${name}" x-data="${name}" x-text="text" ${more}></p>`;
const TEXTS = '[...document.querySelectorAll("p")].map((p) => p.textContent)';

const KITCHEN = `export default (start) => ({
  count: start, items: ['x', 'y'], open: true,
  init() { log.push('init') }, destroy() { log.push('destroy') },
})`;
const EVERY_DIRECTIVE = `<main x-data="{ outer: 5, shown: true }">
  <output id="outer" x-text="outer"></output>
  <div id="a" x-data="kitchen(1)" x-load="event(go)" x-load-src="/kitchen.js" x-cloak x-id="['field']"
      x-modelable="count" x-model="outer" x-init="log.push('x-init')" x-show="shown" x-transition
      :title="count" @ping="log.push('ping')">
    <template x-if="open"><b id="if">if</b></template>
    <template x-for="item in items"><i x-text="item"></i></template>
    <template x-teleport="#far"><u x-text="count"></u></template>
    <input x-ref="field" :id="$id('field')" x-model.number="count">
    <span id="html" x-html="'<em>' + count + '</em>'"></span>
    <span id="effect" x-effect="$el.textContent = count * 2"></span>
    <span id="inner" x-data="{ own: 1 }" x-text="own + count"></span>
    <button @click="count++; open = false; log.push($refs.field.id)">Add</button>
  </div></main><div id="far"></div>`;
const RENDERED = `[$('#outer').textContent, $('#a').title, !!$('#if'), document.querySelectorAll('i').length,
  $('#far').textContent, $('input').value, $('#html').innerHTML, $('#effect').textContent, $('#inner').textContent]`;

for (const version of ['alpinejs-3.14.0', 'alpinejs-3.14.9', 'alpinejs']) {
  const kind = { ...ALPINE, head: PLUGIN + alpine(version) };

  test.describe(version === 'alpinejs' ? version : `${version} @chromium-only`, () => {
    test('every directive works in and on a lazy component', async ({
      page,
      open,
      sees,
      still,
    }) => {
      await open(kind, EVERY_DIRECTIVE, { files: { '/kitchen.js': KITCHEN } });
      await still(`[log, errors, $('#a').hasAttribute('x-cloak')]`).toEqual([[], [], true]);
      await page.evaluate('emit("go")');
      await sees(RENDERED).toEqual(['5', '5', true, 2, '5', '5', '<em>5</em>', '10', '6']);
      await page.click('button');
      await sees(RENDERED).toEqual(['6', '6', false, 2, '6', '6', '<em>6</em>', '12', '7']);
      await page.evaluate('$("#a").dispatchEvent(new Event("ping")), $("#a").remove()');
      await sees('log').toEqual(['init', 'x-init', 'field-1', 'ping', 'destroy']);
      await still('[log.length, errors, $("#far").textContent]').toEqual([5, [], '']);
    });

    test('lazy components work inside x-if, x-for and x-teleport', async ({ page, open, sees }) => {
      const lazy = (id) => kind.lazy('eager', { id, inner: '<b x-text="on"></b>' });
      await open(
        kind,
        `<main x-data="{ on: true }" @off.window="on = false">
          <template x-if="on">${lazy('if')}</template>
          <template x-for="n in on ? 2 : 0">${lazy('for')}</template>
          <template x-teleport="body">${lazy('teleport')}</template>
        </main>`,
      );
      await sees('log.toSorted()').toEqual([
        'start for',
        'start for',
        'start if',
        'start teleport',
      ]);
      await sees('$("#teleport").textContent').toBe('true');
      await page.evaluate('emit("off")');
      await sees('[log.slice(4).sort(), errors]').toEqual([
        ['stop for', 'stop for', 'stop if'],
        [],
      ]);
    });

    test('inline data, or none, only delays the start', async ({ page, open, sees, still }) => {
      await open(
        kind,
        `<p x-data="{ text: 'inline' }" x-load="event(go)" x-text="text"></p>
        <div x-load="event(go)"><p x-data="{ text: 'none' }" x-text="text"></p></div>`,
        { head: onInit("Alpine.asyncAlias('/[name].js')") },
      );
      await still(TEXTS).toEqual(['', '']);
      await page.evaluate('emit("go")');
      await sees(`[${TEXTS}, errors]`).toEqual([['inline', 'none'], []]);
    });

    test('markup added to a waiting component waits too', async ({ page, open, sees, still }) => {
      await open(kind, kind.lazy('event(go)'));
      await page.evaluate(
        `$('#a').innerHTML = '<p x-init="log.push(1)"><b x-init="log.push(2)"></b></p>'`,
      );
      await still('log').toEqual([]);
      await page.evaluate('emit("go")');
      await sees('[log, errors]').toEqual([['start a', 1, 2], []]);
    });

    test('x-ignore beside x-load goes, and one further out stands', async ({
      site,
      open,
      sees,
      still,
    }) => {
      await open(
        kind,
        `${kind.lazy('', { more: 'x-ignore', inner: '<p x-text="1"></p>' })}
        <div x-data><div x-ignore>${kind.lazy('', { id: 'b', name: 'never' })}</div></div>`,
      );
      await sees(`[${TEXTS}, $('#a').hasAttribute('x-ignore')]`).toEqual([['1'], false]);
      await still('[log, errors]').toEqual([['start a'], []]);
      expect(site.count('/never.js')).toBe(0);
    });

    test('a registered component needs no download @feature', async ({ site, open, sees }) => {
      // A trigger that the head start leaves alone, since that cannot know what will be registered.
      await open(kind, speaker('early') + speaker('late', 'x-load="load" x-load-src="/late.js"'), {
        head:
          `<script>document.addEventListener('alpine:init', () => Alpine.data('early', ${says('early')}))</script>` +
          onInit(`Alpine.asyncAlias('/[name].js'); Alpine.data('late', ${says('late')})`),
      });
      await sees(`[${TEXTS}, errors]`).toEqual([['early', 'late'], []]);
      expect(site.count('/early.js') + site.count('/late.js')).toBe(0);
    });
  });
}

test('asyncData, asyncUrl and asyncAlias say where components are', async ({ open, sees }) => {
  await open(ALPINE, ['data', 'direct', 'url', 'alias'].map((name) => speaker(name)).join(''), {
    head: onInit(`
      Alpine.asyncData('data', () => import('/one.js'));
      Alpine.asyncData('direct', async (name) => () => ({ text: name }));
      Alpine.asyncUrl('url', 'two.js');
      Alpine.asyncUrl('url', 'ignored.js');
      Alpine.asyncAlias('/[name]/[name].js')`),
    files: {
      '/one.js': `export default ${says('one')}`,
      '/two.js': `export default ${says('two')}`,
      '/alias/alias.js': `export default ${says('three')}`,
    },
  });
  await sees(`[${TEXTS}, errors]`).toEqual([['one', 'direct', 'two', 'three'], []]);
});

test('the export is chosen by name, else the default, else the first', async ({ open, sees }) => {
  await open(ALPINE, speaker('named') + speaker('fallback') + speaker('first'), {
    head: onInit('Alpine.asyncAlias((name) => import(name === "first" ? "/bare.js" : "/full.js"))'),
    files: {
      '/full.js': `export const a = ${says('a')}, named = ${says('named')}; export default ${says('default')}`,
      '/bare.js': `export const a = ${says('a')}, b = ${says('b')}`,
    },
  });
  await sees(TEXTS).toEqual(['named', 'default', 'a']);
});

test('an instance may rely on the URL of one that still waits', async ({ open, sees }) => {
  await open(ALPINE, `<div id="b" x-data="widget" x-load></div>${ALPINE.lazy('event(never)')}`);
  await sees('[log, errors]').toEqual([['start b'], []]);
});

for (const [how, head] of Object.entries({
  asyncOptions: onInit('Alpine.asyncOptions({ defaultStrategy: "event(go)" })'),
  AsyncAlpineOptions: '<script>AsyncAlpineOptions = { defaultStrategy: "event(go)" }</script>',
})) {
  test(`${how} sets the default strategy`, async ({ page, open, sees, still }) => {
    await open(ALPINE, ALPINE.lazy(''), { head });
    await still('states').toEqual([]);
    await page.evaluate('emit("go")');
    await sees('log').toEqual(['start a']);
  });
}

test('keepRelativeURLs leaves a name to the import map', async ({ open, sees }) => {
  await open(ALPINE, ALPINE.lazy('').replace('/widget.js', 'mapped'), {
    head:
      '<script type="importmap">{ "imports": { "mapped": "/widget.js" } }</script>' +
      onInit('Alpine.asyncOptions({ keepRelativeURLs: true })'),
  });
  await sees('log').toEqual(['start a']);
});

test('a custom prefix is followed', async ({ open, sees }) => {
  await open(ALPINE, ALPINE.lazy('idle').replaceAll('x-', 'data-x-'), {
    head: onInit('Alpine.prefix("data-x-")'),
  });
  await sees('[log, errors]').toEqual([['start a'], []]);
});

test('asyncStrategy adds a trigger', async ({ page, open, sees }) => {
  await open(ALPINE, ALPINE.lazy('Signal(A b)'), {
    head: onInit(`Alpine.asyncStrategy('signal', (fire, { element, argument }) => {
      log.push(element.id, argument);
      window.fire = fire;
      return () => log.push('released');
    })`),
  });
  await page.evaluate('fire()');
  await sees('log').toEqual(['a', 'A b', 'released', 'start a']);
});

test("another plugin's x-load-css is left alone", async ({ open, sees, still }) => {
  await open(
    ALPINE,
    '<div x-data x-load-css="plain"></div>' + ALPINE.lazy('', { more: 'x-load-css="lazy"' }),
    {
      head: onInit("Alpine.directive('load-css', (_, { expression }) => log.push(expression))"),
    },
  );
  await sees('log').toEqual(['plain', 'start a', 'lazy']);
  await still('states').toEqual(['a loading', 'a ready']);
});

test('the CSP build of Alpine works under a strict policy', async ({ page, open, sees }) => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self' data:; style-src 'unsafe-inline'">`;
  await open(
    { ...ALPINE, head: policy + PLUGIN + alpine('@alpinejs/csp') },
    ALPINE.lazy('interaction', { inner: '<button @click="add" x-text="count">…</button>' }),
    { files: { '/widget.js': 'export default () => ({ count: 0, add() { this.count++ } })' } },
  );
  await page.click('button');
  await sees('[$("button").textContent, errors]').toEqual(['1', []]);
});

for (const [way, head] of Object.entries({
  'bide.umd.js': BIDE + alpine(),
  'both script builds': PLUGIN + BIDE + MORPH + alpine(),
  'the same script twice': PLUGIN + PLUGIN + alpine(),
  'the ES modules': `<script type="module">
    import Alpine from '/node_modules/alpinejs/dist/module.esm.js';
    import bide from '/dist/alpine.js';
    import { defineStrategy } from '/dist/index.js';
    defineStrategy('idle', (fire) => fire(new Event('from the shared registry')));
    Alpine.plugin([bide, bide]);
    Alpine.start();
  </script>`,
  'a blocking script tag': script('/dist/alpine.umd.js').replace('defer', '') + alpine(),
})) {
  test(`the plugin installs by ${way}`, async ({ open, sees, still }) => {
    await open({ ...ALPINE, head }, ALPINE.lazy('idle'), {
      files: { '/widget.js': ALPINE.module('window.woke = trigger?.type') },
    });
    await sees('log').toEqual(['start a']);
    await still('[log, errors, window.woke ?? null]').toEqual([
      ['start a'],
      [],
      way === 'the ES modules' ? 'from the shared registry' : null,
    ]);
  });
}
