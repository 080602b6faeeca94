import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  CLI,
  entry,
  layout,
  linkPackages,
  makeSite,
  source,
  TAILWIND_3,
  TAILWIND_4,
  withQuickClock,
  writeFiles,
} from '../static/site.js';
import { expect as baseExpect, test as base } from './support/test.js';

// Each change starts a process.
const expect = baseExpect.configure({ timeout: 20_000 });

const test = base.extend({
  startDev: async ({ browserName: _ }, use) => {
    let dev, folder;
    await use(async (dir, ...flags) => {
      folder = dir;
      dev = spawn(process.execPath, [CLI, 'dev', dir, '--port', '0', ...flags], {
        env: withQuickClock(4),
      });
      let stderr = '';
      dev.stderr.on('data', (text) => (stderr += text));
      const [url] = /http\S+/.exec(await once(dev.stdout, 'data'));
      return { url, stderr: () => stderr, save: (files) => writeFiles(dir, files) };
    });
    expect(dev.exitCode).toBeNull();
    dev.kill('SIGINT');
    expect(await once(dev, 'exit')).toEqual([0, null]);
    rmSync(folder, { recursive: true });
  },
});
test.describe.configure({ timeout: 60_000 });

const box = (code) => ({ 'src/widgets/Box.tsx': source(code) });
const handler = (code) => ({ 'src/handlers/Data.ts': `export default ${code}` });
const siteWithHandler = (code, files) =>
  makeSite({
    widgets: { Box: '({ data }) => <p>{data}</p>' },
    pages: [entry(['Box'], { dataHandler: 'Data' })],
    files: { ...handler(code), ...files },
  });

test('bide dev serves, shows a failure, and reloads on change', async ({ page, startDev }) => {
  const dir = makeSite({ widgets: { Box: '() => <p>one</p>' }, files: { 'public/a.txt': 'a' } });
  const { url, save } = await startDev(dir, '--base', '/docs/');
  await page.goto(new URL('/', url).href);
  await expect(page.locator('p')).toHaveText('one');
  expect(await (await fetch(`${url}a.txt`)).text()).toBe('a');
  save(box('() => { throw Error("<oops>") }'));
  await expect(page.locator('pre')).toContainText('<oops>');
  save(box('() => <p>two</p>'));
  await expect(page.locator('p')).toHaveText('two');
});

test('eight tabs load, and all of them reload @chromium-only', async ({ context, startDev }) => {
  const { url, save } = await startDev(makeSite({ widgets: { Box: '() => <p>one</p>' } }));
  const tabs = [];
  while (tabs.length < 8) {
    tabs.push(await context.newPage());
    await tabs.at(-1).goto(url);
  }
  save(box('() => <p>two</p>'));
  for (const tab of tabs) await expect(tab.locator('p')).toHaveText('two');
});

for (const [name, code, told] of [
  ['never settles', '() => new Promise(() => {})', 'it never finishes'],
  ['waits for ever', '() => new Promise(() => setInterval(() => {}, 100))', 'Still waiting'],
  ['loops for ever', '() => { for (;;); }', 'Still waiting'],
  ['ends the process', '() => process.exit()', 'ended the process'],
]) {
  test(`a handler that ${name} is named, and a fix recovers @chromium-only`, async ({
    page,
    startDev,
  }) => {
    const { url, save, stderr } = await startDev(siteWithHandler(code));
    await page.goto(url);
    await expect(page.locator('pre')).toContainText(told);
    await expect(page.locator('pre')).toContainText('page /: handler (src/handlers/Data.ts)');
    await expect.poll(stderr).toContain(told);
    save(handler('() => ({ Box: "fixed" })'));
    await expect(page.locator('p')).toHaveText('fixed');
  });
}

test('a stray rejection is told of, and ends nothing @chromium-only', async ({
  page,
  startDev,
}) => {
  const straying = '() => { Promise.reject(Error("stray")); return { Box: "one" } }';
  const { url, save, stderr } = await startDev(siteWithHandler(straying));
  await page.goto(url);
  await expect(page.locator('p')).toHaveText('one');
  await expect
    .poll(stderr)
    .toMatch(/warning: page \/: handler .*stray \(at src\/handlers\/Data.ts:1:/);
  save(handler('() => ({ Box: "two" })'));
  await expect(page.locator('p')).toHaveText('two');
});

test('a change to .env or .env.local is noticed @chromium-only', async ({ page, startDev }) => {
  const dir = siteWithHandler('() => ({ Box: [process.env.A, process.env.B].join() })', {
    '.env': 'A=1\nB=1',
  });
  const { url, save } = await startDev(dir);
  await page.goto(url);
  await expect(page.locator('p')).toHaveText('1,1');
  save({ '.env': 'A=2' });
  await expect(page.locator('p')).toHaveText('2,');
  save({ '.env.local': 'A=3' });
  await expect(page.locator('p')).toHaveText('3,');
  rmSync(join(dir, '.env.local'));
  await expect(page.locator('p')).toHaveText('2,');
});

test('the page /404.html answers for a path that the site lacks @chromium-only', async ({
  page,
  startDev,
}) => {
  const pages = [entry(['Box'], { url: '/404.html' })];
  const { url } = await startDev(makeSite({ widgets: { Box: '() => <p>lost</p>' }, pages }));
  expect((await page.goto(`${url}nowhere`)).status()).toBe(404);
  await expect(page.locator('p')).toHaveText('lost');
});

for (const [version, packages, css] of [
  [3, TAILWIND_3, '@tailwind utilities;'],
  [4, TAILWIND_4, '@import "tailwindcss";'],
]) {
  test(`Tailwind ${version} and a CSS module style the page as it changes @chromium-only`, async ({
    page,
    startDev,
  }) => {
    const styled = (utility) => ({
      'src/widgets/Box.tsx': source(
        `() => <p className={box + " ${utility}"}>text</p>`,
        'import { box } from "./a.module.css"',
      ),
    });
    const dir = makeSite({
      pages: [entry(['Box'])],
      files: {
        ...styled('p-4'),
        'src/widgets/a.module.css': '.box { color: rgb(1, 2, 3) }',
        'src/layouts/Main.tsx': layout(undefined, '<link rel="stylesheet" href="/site.css" />'),
        'public/site.css': css,
      },
    });
    linkPackages(dir, packages);
    const { url, save } = await startDev(dir);
    await page.goto(url);
    await expect(page.locator('p')).toHaveCSS('padding-top', '16px');
    await expect(page.locator('p')).toHaveCSS('color', 'rgb(1, 2, 3)');
    save(styled('p-8'));
    await expect(page.locator('p')).toHaveCSS('padding-top', '32px');
  });
}
