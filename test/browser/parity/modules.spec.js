import { buildWithVite, inApp, MAIN } from '../support/bundle.js';
import { ALPINE, PLAIN } from '../support/markup.js';
import { expect, test } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';
const named = (source, { id = 'a', when = '', more = '', tag = 'div' } = {}) =>
  `<${tag} id="${id}" data-bide="${when}" data-bide-src="${source}" ${more}>${id}</${tag}>`;
const logging = (word) => `export default () => { log.push('${word}') }`;

test.describe('in a Vite build', () => {
  let files;
  const chunk = (name) => Object.keys(files).find((path) => path.includes(name));
  test.beforeAll(async () => {
    const sources = {
      'main.js': `import Alpine from 'alpinejs'; import bide from 'bide/alpine'; import { configure, start } from 'bide';
        configure({ modules: import.meta.glob('./islands/*.js') }); start();
        Alpine.plugin(bide); Alpine.asyncAlias(import.meta.glob('./components/*.js')); Alpine.start()`,
      'islands/clock.js': `import './clock.css'; ${logging('clock')}; export const Analog = () => { log.push('analog') }`,
      'islands/clock.css': '#a { order: 7 }',
      'islands/unused.js': logging('unused'),
      'components/PriceTag.js': ALPINE.module(),
    };
    files = await inApp(sources, (dir) => buildWithVite(dir, 'main.js'));
  });

  test('names find their chunks, and no other is fetched', async ({ site, open, sees }) => {
    const markup = `${named('clock')}${named('clock#Analog', { id: 'b' })}<p id="c" x-data="priceTag()" x-load></p>`;
    await open(MAIN, markup + named('/own.js', { id: 'd' }) + named('own.js', { id: 'e' }), {
      files: { ...files, '/own.js': logging('own') },
    });
    await sees('[log.toSorted(), errors]').toEqual([
      ['analog', 'clock', 'own', 'own', 'start c'],
      [],
    ]);
    expect(site.count(chunk('unused'))).toBe(0);
  });

  test('failed chunks and stylesheets are retried', async ({ site, open, sees }) => {
    for (const path of Object.keys(files)) if (/clock|PriceTag/.test(path)) site.fail(path, 1);
    await open(MAIN, `${named('clock')}<p id="b" x-data="priceTag" x-load></p>`, { files });
    await sees('[log.toSorted(), errors, getComputedStyle($("#a")).order]').toEqual([
      ['clock', 'start b'],
      [],
      '7',
    ]);
  });

  test('a prefetch gets the chunk, and starts nothing', async ({ site, open, still }) => {
    await open(MAIN, named('unused', { when: 'event(go)', more: 'data-bide-prefetch' }), { files });
    await expect.poll(() => site.count(chunk('unused'))).toBe(1);
    await still('log').toEqual([]);
  });

  test('an unknown name lists the known ones', async ({ open, sees }) => {
    await open(MAIN, `${named('clok')}<p id="b" x-data="priceTab" x-load></p>`, { files });
    await sees('errors').toEqual([
      expect.stringContaining('The known names are PriceTag @b'),
      expect.stringContaining('No module is named "clok". The known names are clock, unused @a'),
    ]);
  });
});

test('a name in the import map is used, unless a file beside the page has it', async ({
  site,
  open,
  sees,
}) => {
  const imports = { clock: '/cdn/clock.js', 'chart.js': '/cdn/chart.js', 'lib/': '/cdn/' };
  site.fail('/cdn/clock.js', 1);
  await open(
    PLAIN,
    named('clock') + named('chart.js', { id: 'b' }) + named('lib/map.js', { id: 'c' }),
    {
      head: `<script type="importmap">${JSON.stringify({ imports })}</script>`,
      files: {
        '/cdn/clock.js': logging('clock'),
        '/cdn/chart.js': logging('library'),
        '/chart.js': logging('own chart'),
        '/cdn/map.js': logging('map'),
      },
    },
  );
  await sees('[log.toSorted(), errors]').toEqual([['clock', 'map', 'own chart'], []]);
});

test.describe('a custom element', () => {
  const DIAL = `class extends HTMLElement { connectedCallback() { this.addEventListener('click', () => log.push('click ' + this.id)) } }`;
  const dial = named('/dial.js', { tag: 'a-dial', when: 'interaction' });

  for (const [way, code] of [
    ['defines itself', `customElements.define('a-dial', ${DIAL})`],
    ['exports its class', `export default ${DIAL}`],
    ['exports its class by name', `export const Dial = ${DIAL}`],
    [
      'does both',
      `const Dial = ${DIAL}; customElements.define('a-dial', Dial); export default Dial`,
    ],
    [
      'has its class under another name',
      `const Dial = ${DIAL}; customElements.define('b-dial', Dial); export default Dial`,
    ],
    [
      'exports a function',
      `export default (element) => { element.onclick = () => log.push('click a') }`,
    ],
  ]) {
    test(`whose module ${way} gets its held click`, async ({ page, site, open, sees, still }) => {
      const release = site.hold('/dial.js');
      await open(PLAIN, dial, { files: { '/dial.js': code } });
      await page.click('#a');
      release();
      await sees(STATE).toBe('ready');
      await still('[log, errors]').toEqual([['click a'], []]);
    });
  }

  for (const [fault, code] of [
    ['defines another', `customElements.define('b-dial', ${DIAL})`],
    [
      'has a constructor that throws',
      'export default class extends HTMLElement { constructor() { throw Error("no") } }',
    ],
  ]) {
    test(`whose module ${fault} is an error that names the tag`, async ({ page, open, sees }) => {
      await open(PLAIN, dial, { files: { '/dial.js': code } });
      await page.click('#a');
      await sees('failures').toMatchObject([{ cause: expect.stringContaining('<a-dial>') }]);
    });
  }
});

test.describe('a lazy directive', () => {
  const options = {
    head: `<script>document.addEventListener('async-alpine:init', () => Alpine.asyncDirective('tip', () => import('/tip.js')))</script>`,
    files: {
      '/tip.js': `export default (element, { value, modifiers, expression }, { evaluate, cleanup }) => {
        log.push([element.id, value, ...modifiers, evaluate(expression)].join());
        cleanup(() => log.push('stop ' + element.id));
      }`,
    },
  };

  test('is fetched once, and runs for each element that is still there', async ({
    page,
    site,
    open,
    sees,
    still,
  }) => {
    const release = site.hold('/tip.js');
    await open(
      ALPINE,
      `<main x-data="{ n: 1 }"><p id="a" x-tip:top.slow="n"></p><p id="b" x-tip="n + 1"></p><p id="c" x-tip="3"></p></main>`,
      options,
    );
    await sees('states').toHaveLength(3);
    await page.evaluate('Alpine.morph($("main"), $("main").outerHTML); $("#c").remove()');
    release();
    await sees('log').toEqual(['a,top,slow,1', 'b,,2']);
    await page.evaluate(
      `$('#a').remove(); $('main').insertAdjacentHTML('beforeend', '<p id="d" x-tip="4"></p>')`,
    );
    await still('[log.slice(2), errors, armed()]').toEqual([['stop a', 'd,,4'], [], []]);
    expect(site.count('/tip.js')).toBe(1);
  });

  test('is not fetched while no element uses it', async ({ site, open, still }) => {
    await open(ALPINE, ALPINE.lazy('event(never)', { inner: '<p x-tip="1"></p>' }), options);
    await still('errors').toEqual([]);
    expect(site.count('/tip.js')).toBe(0);
  });

  test('is retried, reported, and tried afresh by load', async ({ page, site, open, sees }) => {
    site.fail('/tip.js', 4);
    await open(ALPINE, '<p id="a" x-data x-tip="1"></p>', options);
    await sees('[states, errors]').toEqual([
      ['a loading', 'a error'],
      [expect.stringContaining('"tip"')],
    ]);
    await page.evaluate('load($("#a")).then(() => {})');
    await sees('log').toEqual(['a,,1']);
  });
});
