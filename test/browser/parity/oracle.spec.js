// The same visitor on the same generated page, once eager and once lazy. Both must end up alike.
// BIDE_ORACLE_SEEDS=500 makes it a long run.
import { readFileSync } from 'node:fs';
import { KINDS } from '../support/markup.js';
import { expect, test } from '../support/test.js';
import {
  ALL_STEPS,
  DOWNLOADS,
  generate,
  LAYOUTS,
  plans,
  ROUND,
  SHADOW_MODES,
} from './oracle/generate.js';

const firstPlans = (length) => {
  const endless = plans();
  return Array.from({ length }, () => endless.next().value);
};

const read = (name) => readFileSync(new URL(`oracle/${name}`, import.meta.url));
const WIDGET = read('widget.js');
const FILES = {
  '/eager.js': WIDGET,
  '/observe.js': read('observe.js'),
  // No content, so that the frame never starts a navigation that the next submit would cut off.
  '/sent': (response) => response.writeHead(204).end(),
};
// In ms. Twice the `.debounce` of the generated fields.
const PAUSE = 40;

const bodyFor = (markup) => {
  const frames = markup.match(/(?<=target=")\w+/g) ?? [];
  const hidden = frames.map((name) => `<iframe name="${name}" hidden></iframe>`).join('');
  return `<p id="elsewhere">Elsewhere</p><input id="other"><div id="host"></div>${hidden}`;
};

const begin = async ({ isLazy, isAlpine, modules, ...page }) => {
  const widget = isLazy ? undefined : await import('/eager.js');
  if (widget && isAlpine) for (const name of modules) Alpine.data(name, widget.default);
  const section = oracle.begin(page);
  if (isAlpine)
    for (const root of oracle.roots) root.parentNode === section && Alpine.initTree(root);
  else if (isLazy) Bide.start(section.getRootNode());
  else oracle.roots.forEach(widget.mount);
};

const take = async (page, { click, focus, type, keys = [] }) => {
  if (click) await page.mouse.click(...(await page.evaluate(`oracle.centreOf('${click}')`)));
  if (focus) await page.evaluate(`oracle.find('${focus}').focus()`);
  if (type) {
    await page.keyboard.press('Control+a');
    await page.keyboard.type(type);
    // A person's pause between typing and acting on it.
    await page.evaluate(`clock.skip(${PAUSE})`);
  }
  for (const key of keys) await page.keyboard.press(key);
};

/** Serves a module as the plan says, and gives the way to end the wait for it. */
const holdBack = (site, path, download) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const status = download === 'broken' ? 404 : 200;
  if (download === 'flaky') site.fail(path, 1);
  site.serve({ [path]: (response) => released.then(() => response.writeHead(status).end(WIDGET)) });
  return release;
};

for (const kind of KINDS) {
  test(`${kind.name}: the default pages use every step before the code arrives @chromium-only`, () => {
    const pages = firstPlans(ROUND).map((plan) => ({ ...plan, ...generate(plan, kind) }));
    const early = pages
      .filter(({ download }) => download !== 'broken')
      .flatMap(({ steps, arrivals }) => steps.slice(0, Math.min(...arrivals)))
      .map(({ part, index }) => ({ name: part, index }));
    expect(early).toEqual(expect.arrayContaining(ALL_STEPS));
    expect(ALL_STEPS.map(({ name }) => name)).toContain('scriptedForm');

    const variantsOf = (key) => new Set(pages.map((page) => page[key]));
    expect(['layout', 'download', 'shadowMode'].map(variantsOf)).toEqual(
      [LAYOUTS, DOWNLOADS, SHADOW_MODES].map((all) => new Set(all)),
    );
    const markup = pages.map(({ lazy }) => lazy).join();
    for (const type of ['click', 'input', 'change', 'submit'])
      expect(markup).toContain(` on${type}=`);
  });

  for (const plan of firstPlans(Number(process.env.BIDE_ORACLE_SEEDS ?? ROUND))) {
    const { seed, layout, download, shadowMode } = plan;
    const title = `${kind.name}, seed ${seed}, ${layout}, ${download}: lazy ends as eager does`;

    test(title, async ({ page, site, open }) => {
      const { reference, lazy, values, modules, steps, arrivals } = generate(plan, kind);
      const sent = () => site.requests('/sent').map(({ url }) => url);
      const outcome = () => page.evaluate('oracle.outcome()');

      const visit = async (html, arrive) => {
        const isLazy = html === lazy;
        const head = '<script src="/observe.js"></script>';
        await open(kind, bodyFor(html), { head, files: FILES, path: isLazy ? '/lazy' : '/eager' });
        const releases = modules.map((name) => holdBack(site, `/${name}.js`, download));
        const isAlpine = kind.name === 'Alpine';
        await page.evaluate(begin, { html, values, shadowMode, modules, isLazy, isAlpine });
        for (let taken = 0; taken <= steps.length; taken++) {
          for (const [number, arrival] of arrivals.entries()) {
            if (arrival === taken) await arrive?.(number, releases[number]);
          }
          if (steps[taken]) await take(page, steps[taken]);
        }
        await page.evaluate(`settle().then(() => clock.skip(${PAUSE}))`);
      };

      await visit(reference);
      const expected = { ...(await outcome()), sent: sent().sort() };
      expect(await page.evaluate('errors')).toEqual([]);

      await visit(lazy, async (number, release) => {
        expect(await page.evaluate('Object.keys(oracle.data).length')).toBeLessThanOrEqual(number);
        release();
        const state = await page.evaluate(`oracle.load(${number})`);
        expect(state).toBe(download === 'broken' ? 'error' : 'ready');
        await page.evaluate(`clock.skip(${PAUSE})`);
      });
      const message = `${lazy}\n${JSON.stringify({ shadowMode, arrivals, steps })}`;
      const actual = async () => ({
        ...(await outcome()),
        sent: sent().slice(expected.sent.length).sort(),
      });
      await expect.poll(actual, { message, timeout: 2000 }).toEqual(expected);
      const isExpected = (error) => download === 'broken' && error.includes('a working module');
      expect((await page.evaluate('errors')).filter((error) => !isExpected(error))).toEqual([]);
    });
  }
}
