import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { build, createLogger, preview } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

const SOURCES = {
  'npm pack': (scratch) =>
    join(scratch, run(ROOT, 'npm', 'pack', '--pack-destination', scratch).split('\n').at(-1)),
  // A repository of the working tree, so that uncommitted work is tested too.
  'a git URL': (scratch) => {
    const repository = join(scratch, 'repository');
    const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split(
      '\n',
    );
    for (const file of files)
      if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
    const git = (...args) =>
      run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
    git('init');
    git('add', '.');
    git('commit', '--message', 'Snapshot');
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [source, make] of Object.entries(SOURCES)) {
  const tag = source === 'a git URL' ? '@git-install' : [];
  test(
    `installed from ${source}, it works in Node, TypeScript, a Vite app and a static site`,
    { tag },
    async ({ page }) => {
      // From a git URL, npm installs all the tools and builds, while the other workers share the cores.
      test.setTimeout(900_000);
      const scratch = mkdtempSync(join(tmpdir(), 'bide-'));
      const app = join(scratch, 'app');
      cpSync(new URL('app', import.meta.url), app, { recursive: true });
      writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
      run(
        app,
        'npm',
        'install',
        '--prefer-offline',
        '--no-audit',
        make(scratch),
        'alpinejs@3.17.6',
      );

      // Node has no DOM, so this also shows that importing touches none.
      const required = `const plugin = require('bide/alpine');
      [require('bide').parse('idle').name, typeof plugin, plugin.default === plugin].join()`;
      expect(run(app, 'node', '--input-type=commonjs', '-p', required)).toBe('idle,function,true');
      const imported = `import plugin from 'bide/alpine'; import { when } from 'bide'; console.log(typeof plugin, typeof when)`;
      expect(run(app, 'node', '--input-type=module', '-e', imported)).toBe('function function');
      const resolve = (id) =>
        run(app, 'node', '--input-type=commonjs', '-p', `require.resolve('${id}')`);
      expect(resolve('bide/dist/bide.umd.js')).toContain('bide.umd.js');
      const script = `typeof require('bide/dist/bide.umd.js').when`;
      expect(run(app, 'node', '--input-type=commonjs', '-p', script)).toBe('function');
      expect(() => resolve('bide/dist/shared.js')).toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      expect(
        run(
          app,
          'node',
          tsc,
          '--noEmit',
          '--strict',
          '--module',
          'node16',
          'types.mts',
          'types.cts',
        ),
      ).toBe('');

      const warnings = [];
      await build({
        root: app,
        customLogger: { ...createLogger('error'), warn: (text) => warnings.push(text) },
      });
      expect(warnings).toEqual([]);
      const server = await preview({
        root: app,
        logLevel: 'error',
        preview: { host: '127.0.0.1', port: 0 },
      });
      const lazyFiles = [];
      page.on('request', (request) =>
        lazyFiles.push(...(request.url().match(/counter|greeting/) ?? [])),
      );
      await page.goto(server.resolvedUrls.local[0], { waitUntil: 'networkidle' });
      expect(lazyFiles).toEqual([]);
      await page.click('button');
      await expect(page.locator('button')).toHaveText('1');
      await page.evaluate('dispatchEvent(new Event("greet"))');
      await expect(page.locator('p')).toHaveText('Hello');
      expect(lazyFiles).toEqual(['counter', 'greeting']);

      await server.close();

      expect(run(app, 'npx', '--no', 'bide', 'check')).toBe('Found 0 problems in 1 file');

      // The static renderer asks for its peers, and then builds.
      cpSync(join(ROOT, 'demo/site'), join(app, 'site'), {
        recursive: true,
        filter: (path) => !path.endsWith('/out'),
      });
      const buildSite = () => run(app, 'npx', '--no', 'bide', 'build', 'site', '--strict');
      expect(buildSite).toThrow('npm install --save-dev esbuild preact preact-render-to-string');
      // The manual's own line, with the Bide that is installed already.
      const [line] = /^npm install .*/m.exec(readFileSync(join(ROOT, 'docs/static.md'), 'utf8'));
      const command = line.split(' ').filter((word) => !word.endsWith('.tgz'));
      // Vite has set NODE_ENV to production, under which npm leaves such packages out.
      run(app, ...command, '--include=dev', '--prefer-offline', '--no-audit');
      expect(buildSite()).toContain('Built 3 pages');
      expect(readFileSync(join(app, 'site/out/index.html'), 'utf8')).toContain(
        '<h1>The inner planets</h1>',
      );
      // Without the checkout's `paths`, the types come from the package.
      const tsconfig = JSON.parse(readFileSync(join(app, 'site/tsconfig.json'), 'utf8'));
      writeFileSync(
        join(app, 'site/tsconfig.json'),
        JSON.stringify(tsconfig, (key, value) => (key === 'paths' ? undefined : value)),
      );
      expect(run(app, 'node', tsc, '--project', 'site')).toBe('');
      rmSync(scratch, { recursive: true });
    },
  );
}
