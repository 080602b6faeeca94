import { test as base, expect } from '@playwright/test';
import { documentOf } from './markup.js';
import { startSite } from './server.js';

export { expect };

export const test = base.extend({
  site: async ({ browserName: _ }, use) => {
    const site = await startSite();
    await use(site);
    site.close();
  },

  /** Opens a page of one kind, with its usual component at `/widget.js` unless `files` has one. */
  open: ({ page, site }, use) =>
    use(async (kind, body, { head = '', files, path = '/', waitUntil = 'load' } = {}) => {
      site.serve({
        '/widget.js': kind.module?.(),
        '/api.js': kind.api ?? '',
        [path]: documentOf(`<script src="/api.js"></script>${head}${kind.head}`, body),
        ...files,
      });
      await page.goto(site.origin + path, { waitUntil });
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
