// Brings a checkout up to date: installs, builds and, with --browsers, gets a browser.
// Each step is skipped when its result is current, unless --force asks for a build.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const BUILD_INPUTS = [
  'src',
  'scripts/build',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];
const STAMP = 'dist/.inputs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Output goes to stderr, since `npm pack --json` runs this too.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '{}');

const isInstalled = () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies })
    .map((name) => `node_modules/${name}`)
    .every(
      (folder) => JSON.parse(read(`${folder}/package.json`)).version === packages[folder].version,
    );
};

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`))
    : [path];

const fingerprint = () =>
  BUILD_INPUTS.flatMap(filesIn)
    .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash('sha256'))
    .digest('hex');

if (!isInstalled()) run('npm ci --ignore-scripts --include=dev --no-audit --no-fund --no-dry-run');

if (process.argv.includes('--force') || read(STAMP) !== fingerprint()) {
  rmSync('dist', { recursive: true, force: true });
  run('node scripts/build/run.mjs');
  writeFileSync(STAMP, fingerprint());
}

if (process.argv.includes('--browsers')) {
  const { ensureChromium } = await import('./browsers.mjs');
  await ensureChromium();
}
