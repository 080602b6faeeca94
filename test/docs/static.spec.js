import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, ROOT, test, textOf } from './support.js';

test('docs/static.md', async ({ page, project, launch, next }) => {
  const [install, build, dev] = next()
    .replace(/\[dir].*/g, '.')
    .replaceAll('npx bide', `node ${join(ROOT, 'dist/cli.js')}`)
    .split('\n');
  // The package's test runs that command.
  const { name, version, peerDependencies } = JSON.parse(textOf('package.json'));
  const [tarball, ...peers] = install.replace('npm install --save-dev ', '').split(' ');
  expect(tarball).toBe(`./${name}-${version}.tgz`);
  expect(Object.keys(peerDependencies)).toEqual(expect.arrayContaining(peers));
  const dir = project({
    'streak.sitemap.json': next(),
    'src/layouts/Main.tsx': next(),
    'src/handlers/Home.ts': next(),
    'src/widgets/Chart.tsx': next(),
    'components.js': `import { h } from 'preact';
      import { WidgetPlaceholder } from 'bide/components';
      export const Main = () => h('html', {}, h('head'), h('body', {}, h(WidgetPlaceholder)));
      export const Chart = ({ data }) => h('p', {}, data.join());`,
    'own.js': `${next()}
      console.log(pages.length, warnings.length, html.includes('<p>1,2,3</p>'));`,
  });
  const run = (command) =>
    execSync(command, { cwd: dir, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } });
  expect(run(build)).toContain('Built 1 page');
  expect(run('node own.js')).toBe('1 0 true\n');

  await page.goto(await launch(`${dev} --port 0`, dir));
  // The widget's script may not have run by the first click.
  await expect(async () => {
    await page.click('#open');
    await expect(page.locator('nav a')).toHaveText('About', { timeout: 500 });
  }).toPass();
});
