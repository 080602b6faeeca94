import { readFileSync } from 'node:fs';
import { ALPINE, BIDE, MORPH, PLAIN, alpine, script } from './support/markup.js';
import { expect, test } from './support/test.js';

const SHUFFLE = readFileSync(new URL('support/shuffle.js', import.meta.url));
const head =
  script('/shuffle.js') +
  script('/node_modules/idiomorph/dist/idiomorph.js') +
  BIDE +
  MORPH +
  alpine();
const EXPRESSIONS = [
  'event(one)',
  'event(one) then event(two)',
  'visible && event(two)',
  'idle || hover',
];
const LAZY = '[...document.querySelectorAll("[x-load], [data-bide]")]';

// A running component counts itself on its own element, so a double start shows as 2.
const START =
  'if (++(element.runs ??= { count: 0 }).count > 1) log.push("double " + element.id); running.add(element)';
const STOP = 'element.runs.count--; running.delete(element)';
const MODULES = {
  Alpine: `export default () => ({ init() { const element = this.$el; ${START} }, destroy() { const element = this.$el; ${STOP} } })`,
  plain: `export default (element) => { ${START}; return () => { ${STOP} } }`,
};

for (let seed = 1; seed <= 12; seed++) {
  test(`seed ${seed}: no order of events starts twice, strands or leaks`, async ({
    page,
    site,
    open,
    sees,
  }) => {
    const markup = {};
    const files = { '/shuffle.js': SHUFFLE };
    for (let index = 0; index < 8; index++) {
      const [kind, other] = index % 2 ? [ALPINE, PLAIN] : [PLAIN, ALPINE];
      const childKind = index % 3 ? kind : other;
      const [id, child] = [`outer${index}`, `inner${index}`];
      const inner =
        index < 4
          ? childKind.lazy(EXPRESSIONS[(index + seed) % 4], { id: child, name: child })
          : id;
      markup[id] = kind.lazy(EXPRESSIONS[((index >> 1) + seed) % 4], { id, name: id, inner });
      files[`/${id}.js`] = MODULES[kind.name];
      files[`/${child}.js`] = MODULES[childKind.name];
      site.fail(`/${id}.js`, [0, 0, 1, 2, Infinity][(index * 7 + seed) % 5]);
    }
    await open(
      { head },
      `<section>${Object.values(markup).join('')}</section><section></section>`,
      {
        head: '<script>window.running = new Set()</script>',
        files,
      },
    );

    await page.evaluate(([seed, markup]) => shuffle(seed * 7919, markup, 120), [seed, markup]);
    await page.evaluate('settle().then(() => { emit("one"); emit("two") })');

    await sees(
      `${LAZY}.filter((each) => !/ready|error/.test(each.dataset.bideState)).map(({ id }) => id)`,
    ).toEqual([]);
    await sees('armed()').toEqual([]);
    const ready = await page.evaluate(
      `${LAZY}.filter((each) => each.dataset.bideState === 'ready').map(({ id }) => id).sort()`,
    );
    expect(ready.length).toBeGreaterThan(0);
    await sees('[...running].map((each) => each.isConnected && each.id).sort()').toEqual(ready);
    await sees('[log, errors.filter((error) => !/imported module/.test(error))]').toEqual([[], []]);
  });
}
