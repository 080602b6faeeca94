import { createRequire } from 'node:module';
import { expect, ROOT, test } from './support.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

const SCREENS = [
  ['light', { width: 1280, height: 800 }],
  ['dark', { width: 360, height: 740 }],
  ['dark', { width: 1280, height: 800 }],
  ['light', { width: 360, height: 740 }],
];

test('npm start serves one site, which fits each screen and passes axe-core @own-window', async ({
  page,
  launch,
}) => {
  test.setTimeout(180_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (response) => response.status() === 404 && faults.push(response.url()));
  await page.goto(await launch('npm start', ROOT));
  const urls = await page.locator('nav a').evaluateAll((links) => links.map(({ href }) => href));
  expect(urls).toHaveLength(7);

  for (const url of urls) {
    await page.goto(url);
    await page.addScriptTag({ path: AXE });
    await page.click('.toggle');
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    for (const [colorScheme, size] of SCREENS) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(size);
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
      for (const { id, impact, nodes } of violations) {
        if (/serious|critical/.test(impact))
          faults.push(`${url} ${colorScheme}: ${id} ${nodes[0].html}`);
      }
      if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
        faults.push(`${url} is too wide`);
    }
  }
  expect(faults).toEqual([]);
});
