import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { mergeTests } from '@playwright/test';
import { file } from '../browser/support/files.js';
import { showing, stockTest } from '../browser/support/livewire.js';
import { alpine, PLAIN } from '../browser/support/markup.js';
import { html, raw, UPDATE, WIRE } from '../browser/support/wire.js';
import { expect, IMPORT_MAP, module, ROOT, test as docsTest, withoutTypes } from './support.js';

const test = mergeTests(docsTest, stockTest);

const importFrom = (dir, name) => import(pathToFileURL(join(dir, name)));

test('docs/wire.md', async ({ page, site, open, wire, project, launch, next }) => {
  const [tag, counter, server] = [next(), next(), next()];
  const [mount, inPage, dashboard] = [next(), next(), next()];
  const dir = project({ 'counter.js': counter, 'server.js': server, 'dashboard.js': dashboard });
  const [Counter, Dashboard] = ['counter.js', 'dashboard.js'].map(
    (name) => () => importFrom(dir, name),
  );
  const countsToSix = async () => {
    await page.click('button');
    await expect(page.locator('button')).toHaveText('6');
  };

  site.serve({ '/wire.umd.js': readFileSync(join(ROOT, 'dist/wire.umd.js')) });
  await wire({ Counter }, { head: tag });
  const sent = page.waitForRequest('**/livewire/update');
  await page.click('button');
  expect((await sent).postDataJSON()._token).toBe('TOKEN');

  await page.goto(await launch('node server.js', dir, { WIRE_SECRET: 'only for tests' }));
  await countsToSix();

  await open({ head: IMPORT_MAP }, mount + module(inPage), { files: { '/counter.js': counter } });
  await countsToSix();

  await wire({ Dashboard, Counter });
  await expect(page.locator('button')).toHaveText(['10', '20']);
  await page.getByText('20').click();
  await expect(page.locator('output')).toHaveText('21');
});

test('docs/directives.md', async ({ page, site, wire, next }) => {
  const [form, style, onExpiry, withAlpine] = [next(), next(), next(), next()];
  const Profile = {
    data: () => ({ user: { name: '' } }),
    actions: { save() {}, remove() {}, greet: (name) => `Hello, ${name}` },
    render: () => html`<div>${raw(form + withAlpine)}</div>`,
  };
  const head = `<style>${style}</style><script>${onExpiry}</script>${WIRE}${alpine()}`;
  const { calls } = await wire({ Profile }, { head });
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.message()), dialog.accept()));

  await page.fill('input', 'editor');
  await expect(page.locator('input')).toHaveClass('edited');
  const release = site.hold(UPDATE);
  await page.press('input', 'Enter');
  await expect(page.getByText('Saving…')).toBeVisible();
  release();
  await expect(page.getByText('Saving…')).toBeHidden();
  await page.getByText('Remove').click();
  await page.getByText('Greet').click();
  await expect(page.locator('output')).toHaveText('Hello, editor');
  expect(calls()).toEqual([['save'], ['remove', 7, 'now'], ['greet', 'editor']]);

  site.fail(UPDATE, 1, 419);
  await Promise.all([page.waitForEvent('load'), page.getByText('Save', { exact: true }).click()]);
  expect(asked).toEqual(['Remove it?', 'This page has expired. Reload it?']);
});

test('docs/livewire.md', async ({ page, site, livewire, next }) => {
  const [plugin, placeholder, tags] = [next(), next(), next()];
  const copy = (path) => readFileSync(join(ROOT, path));
  site.serve({
    '/livewire.umd.js': copy('dist/livewire.umd.js'),
    '/alpine.umd.js': copy('dist/alpine.umd.js'),
    '/cdn.min.js': copy('node_modules/alpinejs/dist/cdn.min.js'),
  });
  const tail = tags.replace('{{ csrf_token() }}', 'TOKEN').replace(/{{.*getUpdateUri.*}}/, UPDATE);
  const markup = `<b x-data="{ count: $wire.entangle('count').live }" @click="count++">Add</b>`;
  await livewire({ Page: showing({ count: 0 }, markup) }, { tail });
  await page.click('b');
  await expect(page.locator('output')).toHaveText('{"count":1}');

  const lazy = placeholder.replace('<div', () => `<div x-intersect="$wire.__lazyLoad('')"`);
  const { calls } = await livewire({ Chart: showing({}, '', { lazy }) }, { head: plugin });
  await page.evaluate('settle()');
  expect(calls()).toEqual([]);
  await page.click('div');
  await expect(page.locator('output')).toBeVisible();
});

test('docs/uploads.md', async ({ page, wire, project, next }) => {
  const dir = project({});
  project({
    'avatar.js': withoutTypes(next().replace('avatars/', `${dir}/avatars/`)),
  });
  await wire({ Avatar: () => importFrom(dir, 'avatar.js') });
  await page.setInputFiles('input', file('notes.png', Buffer.from('no image')));
  await expect(page.locator('form')).toContainText('must be of type image/*');
  await page.setInputFiles('input', file('me.png'));
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 1);
  await page.click('button');
  await expect(page.locator('img')).toHaveCount(0);
  expect(readdirSync(join(dir, 'avatars/1'))).toEqual(['me.png']);
});

test('docs/inject.md', async ({ page, open, wire, project, next }) => {
  test.slow();
  const files = Object.fromEntries(
    ['/users.js', '/injector.js', '/list.js', '/team.js'].map((name) => [
      name,
      withoutTypes(next()),
    ]),
  );
  await open(PLAIN, PLAIN.lazy('', { name: 'list' }), { head: IMPORT_MAP, files });
  await expect(page.locator('#a')).toHaveText('admin, editor');

  const dir = project(files);
  const { injector } = await importFrom(dir, 'injector.js');
  await wire({ Team: () => importFrom(dir, 'team.js') }, { injector });
  await expect(page.locator('p')).toHaveText('admin, editor');
});
