import { KINDS } from './support/markup.js';
import { expect, test } from './support/test.js';

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    const body = kind.lazy('event(go)', { more: `${kind.attribute}-prefetch="event(soon)"` });

    test('a prefetch downloads on its own expression and starts nothing', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      await open(kind, body);
      await still('states').toEqual([]);
      expect(site.count('/widget.js')).toBe(0);
      await page.evaluate('emit("soon")');
      await expect.poll(() => site.count('/widget.js')).toBe(1);
      await still('[log, states]').toEqual([[], []]);
      await page.evaluate('emit("go")');
      await sees('log').toEqual(['start a']);
      expect(site.count('/widget.js')).toBe(1);
    });

    test('a failed prefetch is silent, and leaves the load its retries', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      site.fail('/widget.js', 7);
      await open(kind, body);
      await page.evaluate('emit("soon")');
      await expect.poll(() => site.count('/widget.js')).toBe(4);
      await still('[errors, states]').toEqual([[], []]);
      await page.evaluate('emit("go")');
      await sees('[log, errors]').toEqual([['start a'], []]);
    });

    test('a prefetch that is overtaken is released', async ({ page, open, sees }) => {
      await open(kind, body);
      await page.evaluate('emit("go")');
      await sees('[log, armed()]').toEqual([['start a'], []]);
    });

    test('nothing is prefetched for a visitor who saves data', async ({
      page,
      site,
      open,
      still,
    }) => {
      await open(kind, body, {
        head: '<script>Object.defineProperty(navigator, "connection", { value: { saveData: true } })</script>',
      });
      await page.evaluate('emit("soon")');
      await still('armed()').toEqual(['listener go']);
      expect(site.count('/widget.js')).toBe(0);
    });
  });
}
