// Brings a checkout up to date: installs, builds and, with --browsers, gets a browser.
// Each step is skipped when its result is current, unless --force asks for a build.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Output goes to stderr, since `npm pack --json` runs this too.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`))
    : [path];

const fingerprint = (paths) =>
  paths
    .flatMap(filesIn)
    .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash('sha256'))
    .digest('hex');

/** Runs `make` unless `stamp` shows that it has run on these very inputs. */
const whenChanged = (stamp, inputs, make) => {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(inputs)) return;
  make();
  writeFileSync(stamp, fingerprint(inputs));
};

whenChanged('node_modules/.installed', ['package-lock.json'], () => {
  // As `prepare`, this runs at the end of an install.
  if (process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/rollup')) return;
  run('npm ci --ignore-scripts --include=dev --no-audit --no-fund --no-dry-run');
});

const BUILT = 'node_modules/.built';
if (process.argv.includes('--force') || !existsSync('dist/bide.umd.js')) {
  rmSync(BUILT, { force: true });
}
whenChanged(
  BUILT,
  [
    'src',
    'scripts/build',
    'scripts/budgets.mjs',
    'packing.json',
    'rollup.config.mjs',
    'tsconfig.json',
  ],
  () => {
    rmSync('dist', { recursive: true, force: true });
    run('node node_modules/rollup/dist/bin/rollup --config --failAfterWarnings');
  },
);

if (process.argv.includes('--browsers')) {
  const { ensureChromium } = await import('./browsers.mjs');
  await ensureChromium();
}
