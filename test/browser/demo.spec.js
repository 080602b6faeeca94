import { serveDemo } from '../../demo/server.mjs';
import { file, PIXEL } from './support/files.js';
import { expect, test as base } from './support/test.js';

const test = base.extend({
  demo: async ({ page }, use) => {
    const { url, stop } = await serveDemo(0);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await use({ url, requests, has: (name) => requests.some((each) => each.includes(name)) });
    stop();
    expect(requests.filter((each) => !each.startsWith(url) && !/^(data|blob):/.test(each))).toEqual(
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
  // The chart moves what is below it as it is drawn, so that comes before the clicks there.
  await example('visible').locator('canvas').scrollIntoViewIfNeeded();
  await page.waitForFunction('window.Chart?.getChart(document.querySelector("canvas"))');
  for (const title of ['event, by name', 'event, by id', 'and, or']) {
    await example(title).locator('button').first().click();
  }
  await expect(example('event, by name').locator('output')).toHaveText('20% off');
  await page.setViewportSize({ width: 600, height: 700 });
  for (const lazy of await page.locator('[x-load]:not(#flaky), [data-bide]').all()) {
    await lazy.evaluate((element) => element.scrollIntoView());
    await expect(lazy).toHaveAttribute('data-bide-state', 'ready');
  }
  await expect(page.locator('tbody')).toContainText('Mars');
});

test('side by side, Bide counts the early clicks that async-alpine loses', async ({
  page,
  demo,
}) => {
  await page.goto(demo.url);
  const frames = ['Bide', 'async-alpine'].map((name) =>
    page.frameLocator(`[title="With ${name}"]`),
  );
  for (const frame of frames) await frame.locator('button').click({ clickCount: 3 });
  for (const frame of frames) await expect(frame.locator('small')).toHaveText(/has arrived/);
  await expect(frames[0].locator('output')).toHaveText('3 likes');
  await expect(frames[1].locator('output')).toHaveText('0 likes');
});

test('a failed download can be tried again', async ({ page, demo, example }) => {
  await page.goto(demo.url);
  await example('A failing download').getByText('Fetch it').click();
  await example('A failing download').getByText('Try again').click();
  await expect(example('A failing download').locator('output')).toHaveText('It arrived.');
});

for (const [path, name, result] of [
  ['esm.html', 'stepper.js', '5'],
  ['plugin.html', 'counter.js', '1'],
]) {
  test(`${path} loads its component on the first click`, async ({ page, demo }) => {
    await page.goto(demo.url + path);
    expect(demo.has(name)).toBe(false);
    await page.click('main button');
    await expect(page.locator('output')).toHaveText(result);
  });
}

test('the playground shows a tree being met, and a mistake at its position', async ({
  page,
  demo,
}) => {
  await page.goto(`${demo.url}playground.html`);
  const leaves = page.locator('#tree li:not(:has(ul))');
  await page.fill('#expression', 'event(open) then hover');
  await expect(leaves).toHaveText(['event(open) not met', 'hover not armed']);
  await expect(page.locator('.toggle')).toHaveText('Bide: 1 waiting');
  await page.getByText('Send to the window').click();
  await expect(leaves).toHaveText(['event(open) met', 'hover not met']);
  await page.hover('#target');
  await expect(page.locator('#target')).toHaveText('Loaded');

  await page.fill('#expression', 'idle && <b>');
  await expect(page.locator('#fault pre')).toHaveText('idle && <b>');
  await expect(page.locator('#fault mark')).toHaveText('<');
  await expect(page.locator('#fault p')).toContainText('at position 8');
  await expect(page.locator('#target')).toHaveText('Waiting');
});

for (const path of ['wire.html', 'wire-in-page.html']) {
  test(`${path} counts, manages users and takes a photo @own-window`, async ({ page, demo }) => {
    test.slow();
    await page.setViewportSize({ width: 400, height: 400 });
    await page.goto(demo.url + path);
    const card = (title) => page.locator('.card', { hasText: title });
    // In Firefox, `fill` appends to a number.
    await page.getByLabel('Step').press('ControlOrMeta+a');
    await page.keyboard.type('3');
    await page.getByText('Add 3').click();
    await expect(card('A counter').locator('output')).toHaveText('3');
    expect(demo.has('photo-upload.js')).toBe(false);

    await card('Users').locator('[data-bide-state], .placeholder').first().scrollIntoViewIfNeeded();
    await page.getByLabel('Name', { exact: true }).fill('<b>Editor');
    await page.getByLabel('Email').fill('editor@example.com');
    await page.getByText('Add user').click();
    const users = page.locator('.users span');
    await expect(users).toHaveText(['Admin, admin@example.com', '<b>Editor, editor@example.com']);
    await expect(page.getByLabel('Email')).toHaveValue('');
    page.once('dialog', (dialog) => dialog.accept());
    await page.getByText('Remove').first().click();
    await expect(users).toHaveText(['<b>Editor, editor@example.com']);

    const photo = card('A photo');
    await photo.evaluate((element) => element.scrollIntoView());
    await photo.locator('input').setInputFiles(file('notes.png', Buffer.from('no image')));
    await expect(photo.getByRole('alert')).toHaveText('The file must be of type image/*.');
    await photo.locator('input').setInputFiles(file('café.png'));
    await expect(photo.locator('img')).toHaveJSProperty('naturalWidth', 1);
    await expect(photo.locator('progress')).toHaveJSProperty('value', 100);
    await expect(photo).toContainText(`${PIXEL.length} bytes`);
    await page.getByText('Save photo').click();
    await expect(photo).toContainText('Saved as café.png');

    expect(demo.has('report.js')).toBe(false);
    // Scrolling must not bring the placeholder under the pointer. `hover` would try again if it went meanwhile.
    await page.mouse.move(1, 1);
    const placeholder = page.getByText('Point here');
    await placeholder.evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
    const { x, y, width, height } = await placeholder.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await expect(card('A report').locator('output')).toHaveText(/^\d+ s$/);
    // Only the page that is its own host fetches the components.
    const isInPage = path === 'wire-in-page.html';
    expect(['report.js', 'user-service.js', '/wire/update'].map(demo.has)).toEqual([
      isInPage,
      isInPage,
      !isInPage,
    ]);
  });
}
