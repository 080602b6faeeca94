import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { expect, test as base } from '../browser/support/wire.js';
import { writeFiles } from '../static/site.js';

export { expect };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
export const examplesIn = (page) =>
  [...textOf(page).matchAll(/^ *```\w*\n(.*?)^ *```$/gms)].map(([, code]) => code);

export const withoutTypes = (code) => transformSync(code, { loader: 'ts' }).code;

export const IMPORT_MAP = `<script type="importmap">${JSON.stringify({
  imports: {
    alpinejs: '/node_modules/alpinejs/dist/module.esm.js',
    bide: '/dist/index.js',
    'bide/alpine': '/dist/alpine.js',
    'bide/core': '/dist/core.js',
    'bide/core/alpine': '/dist/core/alpine.js',
    'bide/features': '/dist/features.js',
    'bide/inject': '/dist/inject.js',
    'bide/wire': '/dist/wire.js',
    'bide/wire/host': '/dist/wire-host.js',
  },
})}</script>`;

export const module = (code) => `<script type="module">${code}</script>`;

export const test = base.extend({
  /** Gives the examples of the page that the test is named for. The test must take each one. */
  next: async ({ browserName: _ }, use, info) => {
    const left = examplesIn(info.title);
    await use(() => left.shift());
    if (info.status === 'passed') expect(left).toEqual([]);
  },

  /** A folder outside the checkout, with the package installed. Call it to write files there. */
  project: async ({ browserName: _ }, use) => {
    const dir = mkdtempSync(join(tmpdir(), 'bide-docs-'));
    mkdirSync(join(dir, 'node_modules'));
    symlinkSync(ROOT, join(dir, 'node_modules/bide'));
    for (const name of ['@hono', 'hono', 'preact'])
      symlinkSync(join(ROOT, 'node_modules', name), join(dir, 'node_modules', name));
    await use((files) => {
      writeFiles(dir, { 'package.json': '{ "type": "module" }', ...files });
      return dir;
    });
    rmSync(dir, { recursive: true });
  },

  /** Runs a shell command that starts a server, and resolves with the URL that it prints. */
  launch: async ({ browserName: _ }, use) => {
    const children = [];
    await use((command, cwd, env) => {
      const child = spawn(command, {
        cwd,
        shell: true,
        detached: true,
        env: { ...process.env, PORT: '0', ...env },
      });
      children.push(child);
      let output = '';
      return new Promise((resolve, reject) => {
        child.stderr.on('data', (text) => (output += text));
        child.stdout.on(
          'data',
          (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]),
        );
        child.on('exit', () => reject(Error(output)));
      });
    });
    for (const { pid, exitCode } of children) if (exitCode === null) process.kill(-pid);
  },
});
