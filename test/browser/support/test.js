import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startWebKit } from '../../webkit/driver.js';
import { pageFor } from '../../webkit/page.js';
import { documentOf } from './markup.js';
import { startSite } from './server.js';

export { expect };

const VIEWPORT = { width: 1000, height: 700 };

export const test = base.extend({
  /** `chromium`, `firefox` or `webkit`. */
  engine: [
    ({ browserName }, use, { project }) =>
      use(project.name.startsWith('webkit') ? 'webkit' : browserName),
    { scope: 'worker' },
  ],

  webkit: [
    async ({ engine }, use) => {
      const session = engine === 'webkit' ? await startWebKit() : undefined;
      await use(session);
      await session?.close();
    },
    { scope: 'worker' },
  ],

  /** Gives the worker's one window. To open one takes longer than to run most tests. */
  sharedPage: [
    async ({ browser }, use) => {
      let page;
      await use(async () => {
        if (!page || page.isClosed()) page = await browser.newPage({ viewport: VIEWPORT });
        return page;
      });
      await page?.close();
    },
    { scope: 'worker' },
  ],

  /** Of a page without the probe, nothing is known, so it is not left running. */
  page: async ({ browser, webkit, sharedPage }, use, { tags }) => {
    if (webkit) return use(pageFor(webkit));
    // Each test has an origin of its own. Cookies, dialogs and the history's length need a window too.
    if (tags.includes('@own-window')) {
      const own = await browser.newPage({ viewport: VIEWPORT });
      await use(own);
      return own.close();
    }
    const page = await sharedPage();
    await use(page);
    // If a load ends while the next test's begins, Firefox takes the one for the other.
    const readyState = await page.evaluate('document.readyState').catch(() => {});
    if (readyState !== 'complete') return page.close();
    for (const type of ['console', 'request', 'response', 'pageerror', 'dialog'])
      page.removeAllListeners(type);
    if (page.viewportSize().width !== VIEWPORT.width) await page.setViewportSize(VIEWPORT);
    // Each of these takes as long as a short test, so it is done only where it matters.
    const hasPointed = await page.evaluate('window.hasPointed?.()').catch(() => {});
    if (hasPointed !== false) await page.mouse.move(700, 650);
    if (hasPointed === undefined) await page.goto('about:blank');
  },

  site: async ({ browserName: _ }, use, { project }) => {
    const site = await startSite();
    if (project.name.endsWith('core')) {
      const [alpine, plain] = ['alpine', 'plain'].map((name) =>
        readFileSync(`dist/core/${name}.umd.js`, 'utf8'),
      );
      const marked = `window.isCore = true; ${alpine}`;
      site.serve({ '/dist/alpine.umd.js': marked, '/dist/bide.umd.js': `${marked}\n${plain}` });
    }
    await use(site);
    site.close();
  },

  /**
   * Opens a page of one kind, with its usual component at `/widget.js` unless `files` has one.
   * If the site is set to fail, the pauses between retries are skipped.
   */
  open: ({ page, site }, use) =>
    use(async (kind, body, { head = '', files, path = '/', hash = '', waitUntil } = {}) => {
      site.serve({
        '/widget.js': kind.module?.(),
        '/api.js': [kind.api, site.hasFaults() && 'skipPauses()'].filter(Boolean).join(';'),
        [path]: documentOf(`<script src="/api.js"></script>${head}${kind.head}`, body),
        ...files,
      });
      // In Firefox, `load` waits for a module that is held back.
      waitUntil ??= site.hasHeld() ? 'domcontentloaded' : 'load';
      await page.goto(site.origin + path + hash, { waitUntil });
    }),

  /** `sees('log').toEqual(…)` waits until an expression in the page has that value. */
  sees: ({ page }, use) =>
    use((expression) => expect.poll(() => page.evaluate(expression), { intervals: [25, 50, 100] })),

  /** Like `sees`, for what must not change: it looks once, after the page has settled. */
  still: ({ page }, use) =>
    use(
      (expression) =>
        expect(page.evaluate('settle()').then(() => page.evaluate(expression))).resolves,
    ),
});
