import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { layout } from '../static/site.js';
import { expect, ROOT, test, textOf } from './support.js';

test('docs/static.md', async ({ page, project, launch, next }) => {
  const [install, build, dev] = next()
    .replace(/\[dir].*/g, '.')
    .replaceAll('npx bide', `node ${join(ROOT, 'dist/cli.js')}`)
    .split('\n');
  // The package's test runs that very command.
  expect(textOf('test/package/install.spec.js')).toContain(install);
  const dir = project({
    'streak.sitemap.json': next(),
    'src/widgets/Chart.tsx': next(),
    'src/handlers/Home.ts': 'export default () => ({ chart: { delay: 1 } })',
    'src/layouts/Main.tsx': layout(),
    'own.js': `import { h } from 'preact';
      import { WidgetPlaceholder } from 'bide/components';
      const [dir, base, outBy, strict, onProgress] = ['.', '/', 'url', true, () => {}];
      const Main = () => h('html', {}, h('head'), h('body', {}, h(WidgetPlaceholder)));
      const Chart = ({ data }) => h('p', {}, data.join());
      ${next()}
      console.log(pages.length, warnings.length, html.includes('<p>1,2,3</p>'));`,
  });
  const run = (command) =>
    execSync(command, { cwd: dir, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } });
  expect(run(build)).toContain('Built 1 page');
  expect(run('node own.js')).toBe('1 0 true\n');

  await page.goto(await launch(`${dev} --port 0`, dir));
  await page.waitForFunction('document.querySelector("#open").onclick');
  await page.click('#open');
  await expect(page.locator('nav a')).toHaveText('About');
});
