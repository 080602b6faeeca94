// The same visitor on the same generated page: eager, with async-alpine, with the whole build and with
// the core. Under Bide, each thing must end as in one of the first two runs, and never in a third way.
// BIDE_ORACLE_SEEDS=500 makes it a long run.
import { readFileSync } from 'node:fs';
import { alpine, CORE_ALPINE, CORE_PLAIN, KINDS, script } from '../support/markup.js';
import { expect, test } from '../support/test.js';
import { thirdWays } from './oracle/compare.js';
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

const PLUGINS = ['focus', 'collapse', 'mask'].map((name) => alpine(`@alpinejs/${name}`)).join('');
const ASYNC_ALPINE = script('/node_modules/async-alpine/dist/async-alpine.script.js');

/** A plain module's peer is a page that imports it with no loader. */
const headsOf = ({ name, head }) =>
  name === 'Alpine'
    ? { eager: head, peer: ASYNC_ALPINE + alpine(), whole: head, core: CORE_ALPINE + alpine() }
    : { eager: head, peer: '', whole: head, core: CORE_PLAIN };

const begin = async ({ run, isAlpine, modules, ...page }) => {
  const widget = run === 'eager' ? await import('/eager.js') : undefined;
  if (widget && isAlpine) for (const name of modules) Alpine.data(name, widget.default);
  const section = oracle.begin({ ...page, isCore: run === 'core' });
  if (isAlpine)
    for (const root of oracle.roots) root.parentNode === section && Alpine.initTree(root);
  else if (widget) oracle.roots.forEach(widget.mount);
  else if (run !== 'peer') Bide.start(section.getRootNode());
  else
    oracle.roots.forEach((root, number) =>
      import(`/${modules[number]}.js`).then(({ mount }) => mount(root)),
    );
};

const take = async (page, { click, focus, type, keys = [], isSlow }) => {
  if (click) await page.mouse.click(...(await page.evaluate(`oracle.centreOf('${click}')`)));
  if (focus) await page.evaluate(`oracle.find('${focus}').focus()`);
  if (type) {
    await page.keyboard.press('Control+a');
    await page.keyboard.type(type);
    // A person's pause between typing and acting on it.
    await page.evaluate(`clock.skip(${PAUSE})`);
  }
  if (isSlow) await page.evaluate('settle()');
  for (const key of keys) await page.keyboard.press(key);
  if (isSlow) await page.evaluate('settle()');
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
    // Both kinds get the same pages and share the code, so the other engines take half of the plain ones.
    const tag = kind.name === 'plain' && seed % 2 === 0 ? ' @chromium-only' : '';
    const title = `${kind.name}, seed ${seed}, ${layout}, ${download}: nothing ends in a third way${tag}`;

    test(title, async ({ page, site, open }) => {
      test.slow();
      const { reference, lazy, values, modules, steps, arrivals } = generate(plan, kind);
      const isAlpine = kind.name === 'Alpine';
      const isBroken = download === 'broken';

      const arrive = async (run, number) => {
        const started = () => page.evaluate('Object.keys(oracle.data).length');
        if (run === 'peer')
          return expect.poll(started, { intervals: [20] }).toBeGreaterThan(number);
        expect(await page.evaluate(`oracle.load(${number})`)).toBe(isBroken ? 'error' : 'ready');
      };

      /** Takes all the steps, and gives the way to see how the page has ended up. */
      const visit = async (run) => {
        const html = run === 'eager' ? reference : lazy;
        const sentBefore = site.count('/sent');
        const head = `<script src="/observe.js"></script>${isAlpine ? PLUGINS : ''}`;
        await open({ ...kind, head: headsOf(kind)[run] }, bodyFor(html), {
          head,
          files: FILES,
          path: `/${run}`,
        });
        const releases = modules.map((name) =>
          holdBack(site, `/${name}.js`, /whole|core/.test(run) ? download : 'slow'),
        );
        await page.evaluate(begin, { html, values, shadowMode, modules, run, isAlpine });
        for (let taken = 0; taken <= steps.length; taken++) {
          for (const [number, arrival] of arrivals.entries()) {
            if (arrival !== taken || run === 'eager') continue;
            expect(await page.evaluate('Object.keys(oracle.data).length')).toBeLessThanOrEqual(
              number,
            );
            releases[number]();
            await arrive(run, number);
            await page.evaluate(`clock.skip(${PAUSE})`);
          }
          if (steps[taken]) await take(page, steps[taken]);
        }
        await page.evaluate(`oracle.untilQuiet().then(() => clock.skip(${PAUSE}))`);
        return async () => ({
          ...(await page.evaluate('oracle.outcome()')),
          sent: site
            .requests('/sent')
            .slice(sentBefore)
            .map(({ url }) => url),
        });
      };

      const eager = await (await visit('eager'))();
      expect(await page.evaluate('errors')).toEqual([]);
      const peer = isBroken ? eager : await (await visit('peer'))();

      // The core leaves shadow roots to a feature.
      for (const run of shadowMode ? ['whole'] : ['whole', 'core']) {
        const outcome = await visit(run);
        const message = `${run}: ${lazy}\n${JSON.stringify({ shadowMode, arrivals, steps })}`;
        // With `replay`, a component misses nothing.
        const least = run === 'whole' ? { ...peer, data: eager.data } : peer;
        const typed = run === 'core' ? steps.flatMap(({ type }) => type ?? []) : undefined;
        const faults = async () => thirdWays([await outcome(), eager, least], typed);
        await expect.poll(faults, { message, timeout: 2000 }).toEqual([]);
        // It hears all in the same order, too.
        if (run === 'whole') expect((await outcome()).data, message).toEqual(eager.data);
        const isExpected = (error) => isBroken && /module/.test(error);
        expect((await page.evaluate('errors')).filter((error) => !isExpected(error))).toEqual([]);
      }
    });
  }
}
