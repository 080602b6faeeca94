import { serveDemo } from '../../demo/server.mjs';
import { expect, test as base } from './support/test.js';

const test = base.extend({
  demo: async ({ page }, use) => {
    const { url, stop } = await serveDemo(0);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await use({ url, requests, has: (file) => requests.some((each) => each.includes(file)) });
    stop();
    expect(requests.filter((each) => !each.startsWith(url) && !each.startsWith('data:'))).toEqual(
      [],
    );
  },
  example: ({ page }, use) =>
    use((title) =>
      page.locator('article section', { has: page.locator(`h3:text-is("${title}")`) }),
    ),
});

test('every example downloads when its expression is met', async ({ page, demo, example }) => {
  test.slow();
  await page.goto(demo.url);
  await expect(example('idle').locator('output')).toHaveText(/\d/);
  expect(
    ['words', 'swatch', 'ruler', 'promo', 'dice', 'chart', 'planets'].filter(demo.has),
  ).toEqual([]);

  await example('interaction').locator('input').pressSequentially('one two');
  await expect(example('interaction').locator('output')).toHaveText('2 words');
  await example('hover').locator('input').hover();
  for (const title of ['event, by name', 'event, by id', 'and, or']) {
    await example(title).locator('button').first().click();
  }
  await expect(example('event, by name').locator('output')).toHaveText('20% off');
  await page.setViewportSize({ width: 600, height: 700 });
  for (const lazy of await page.locator('[x-load]:not([x-data=slow], #flaky), [data-bide]').all()) {
    await lazy.evaluate((element) => element.scrollIntoView());
    await expect(lazy).toHaveAttribute('data-bide-state', 'ready');
  }
  await page.waitForFunction('window.Chart?.getChart(document.querySelector("canvas"))');
  await expect(page.locator('tbody')).toContainText('Mars');
});

test('the bad network loses no click, and can be tried again', async ({ page, demo, example }) => {
  await page.goto(demo.url);
  for (let click = 0; click < 3; click++) await example('Held clicks').locator('button').click();
  await example('A failing download').getByText('Fetch it').click();
  await example('A failing download').getByText('Try again').click();
  await expect(example('A failing download').locator('output')).toHaveText('It arrived.');
  await expect(example('Held clicks').locator('output')).toHaveText('3 likes');
});

for (const [path, file, result] of [
  ['esm.html', 'stepper.js', '5'],
  ['plugin.html', 'counter.js', '1'],
]) {
  test(`${path} loads its component on the first click`, async ({ page, demo }) => {
    await page.goto(demo.url + path);
    expect(demo.has(file)).toBe(false);
    await page.click('button');
    await expect(page.locator('output')).toHaveText(result);
  });
}
