// The core beside a whole build, and with markup that needs a feature.
import {
  alpine,
  ALPINE,
  BIDE,
  CORE_ALPINE,
  CORE_PLAIN,
  PLAIN,
  PLUGIN,
  SPACER,
} from './support/markup.js';
import { expect, test } from './support/test.js';

const CORES = CORE_ALPINE + CORE_PLAIN;

for (const [order, head] of Object.entries({
  'the core first': CORES + BIDE,
  'the whole build first': PLUGIN + BIDE + CORES,
})) {
  test(`with ${order}, each element starts once, with every feature`, async ({
    page,
    open,
    sees,
    still,
  }) => {
    const plain = PLAIN.lazy('interaction', {
      id: 'b',
      name: 'plain',
      more: 'data-bide-html="/part" onclick="log.push(\'click\')"',
    });
    await open({ ...ALPINE, head: head + alpine() }, ALPINE.lazy('') + plain, {
      files: { '/plain.js': PLAIN.module(), '/part': 'Filled' },
    });
    await sees('log').toEqual(['start a']);
    await page.click('#b');
    await sees('log').toHaveLength(3);
    await still('[log, errors, $("#b").textContent]').toEqual([
      ['start a', 'start b', 'click'],
      [],
      'Filled',
    ]);
  });
}

for (const [feature, markup, call = ''] of [
  ['fragments', '<p data-bide data-bide-html="/part"></p>'],
  ['fragments', '<p data-bide data-bide-assets="/a.css"></p>'],
  ['fragments', '<p data-bide><template data-bide-content></template></p>'],
  [
    'fragments',
    '<p data-bide="hover"></p>',
    'Bide.load($("p"), { reload: true }).catch(console.error)',
  ],
  ['layout', '<p data-bide="interaction(#open)"></p>'],
  ['layout', '<p x-load="visible(#open 5px)"></p>'],
  ['replay', '<p data-bide="hover" data-bide-replay></p>'],
  ['replay', '<p x-load="hover" x-load-replay></p>'],
  ['placeholders', `<p x-load="hover" x-intersect="$wire.__lazyLoad('a')"></p>`],
  [
    'directives',
    '',
    'try { Alpine.asyncDirective("tip", () => {}) } catch (error) { console.error(error) }',
  ],
  [
    'layout',
    '<div><template shadowrootmode="open"><p data-bide></p></template></div>',
    'void Bide.start($("div").shadowRoot)',
  ],
]) {
  test(`${call || markup} says that it needs ${feature}`, async ({ page, open, sees }) => {
    await open({ head: CORES + alpine() }, markup);
    if (call) await page.evaluate(call);
    await sees('errors').toEqual([expect.stringContaining(`use(${feature})`)]);
  });
}

test('in the core, what has no box to be seen by loads at once', async ({ open, sees }) => {
  const more = 'style="display: contents"';
  await open(
    { ...ALPINE, head: CORE_ALPINE + alpine() },
    SPACER + ALPINE.lazy('visible', { more }),
  );
  await sees('[log, errors]').toEqual([['start a'], []]);
});

test('in the core, Alpine keeps an element that has data-bide too', async ({
  open,
  sees,
  still,
}) => {
  await open({ ...ALPINE, head: CORES + alpine() }, ALPINE.lazy('', { more: 'data-bide' }));
  await sees('log').toEqual(['start a']);
  await still('states').toEqual(['a loading', 'a ready']);
});

test('features work in whichever order they are added, and a repeat does nothing', async ({
  open,
  sees,
}) => {
  const head = `<script type="module">
    import { start, use } from '/dist/core.js';
    import * as features from '/dist/features.js';
    const all = Object.values(features);
    use(...(location.search ? all.reverse() : all), ...all);
    start();
  </script>`;
  const more = 'data-bide-html="/part" style="display: contents"';
  for (const hash of ['', '?reversed']) {
    await open({ ...PLAIN, head }, SPACER + PLAIN.lazy('visible', { more, inner: '<p>Wait</p>' }), {
      hash,
      files: { '/part': 'Filled' },
    });
    await sees('armed()').toContain('observed ');
    await sees(
      `dispatchEvent(new Event('beforeprint')), [log, errors, $('#a').textContent]`,
    ).toEqual([['start a'], [], 'Filled']);
  }
});

// The whole scripts leave the core's own handling of edits out. An import has it beside `replay`.
test('imported, a whole build enters each edit once', async ({ page, site, open, sees }) => {
  const release = site.hold('/widget.js');
  const head = `<script type="module">
    import Alpine from '/node_modules/alpinejs/dist/module.esm.js';
    import bide from '/dist/alpine.js';
    Alpine.plugin(bide);
    Alpine.start();
  </script>`;
  const inner = '<button @click="log.push(body)">Read</button><textarea x-model="body"></textarea>';
  await open({ head }, ALPINE.lazy('', { inner }), {
    files: { '/widget.js': 'export default () => ({ body: "Saved." })' },
  });
  await sees('states').toEqual(['a loading']);
  await page.click('button');
  await page.click('textarea');
  await page.keyboard.type('x');
  await page.click('button');
  release();
  await sees('log').toEqual(['Saved.', 'Saved.x']);
});
