import { defineConfig } from '@playwright/test';
import { chromiumOptions, firefoxOptions, onPath } from './scripts/browsers.mjs';

// The other two engines take twice as long again, so they run only when asked for, as CI does.
const wantsAll = Boolean(process.env.BIDE_ALL_BROWSERS);
// From a git URL, npm installs every tool and builds.
const wantsGitInstall = Boolean(process.env.BIDE_GIT_INSTALL);
const firefox = firefoxOptions();

if (wantsAll && !(firefox && onPath('WebKitWebDriver') && onPath('xvfb-run'))) {
  throw Error('BIDE_ALL_BROWSERS needs Firefox, WebKitWebDriver and xvfb-run on the PATH');
}

const CHROMIUM = { launchOptions: chromiumOptions({ prefersShell: true }) };
const WHOLE_CHROMIUM = { launchOptions: chromiumOptions() };
const FIREFOX = { browserName: 'firefox', channel: 'moz-firefox', launchOptions: firefox };

// These run once more with the core in place of the whole scripts, but for the tests of a feature.
const PARITY_OF_CORE = /parity\/(downloads|early-start|head-start|no-harm)\.spec/;
const OF_CORE = [
  /browser\/(alpine|apps|changes|life-cycle|ordinary-alpine|plain|prefetch|retry|triggers|visible)\.spec/,
  PARITY_OF_CORE,
];

const inCi = () => [
  { name: 'firefox', testDir: 'test/browser', grepInvert: /@chromium-only/, use: FIREFOX },
  // Playwright wants a browser of its own, though WebKit's tests leave it idle.
  {
    name: 'webkit',
    testDir: 'test',
    testMatch: ['webkit/*.spec.js', 'browser/parity/*.spec.js'],
    grepInvert: /@chromium-only/,
    use: CHROMIUM,
  },
  ...[
    { name: 'chromium-core', testMatch: OF_CORE, grepInvert: /@feature/, use: WHOLE_CHROMIUM },
    { name: 'firefox-core', testMatch: OF_CORE, use: FIREFOX },
    { name: 'webkit-core', testMatch: [/webkit\/.*\.spec/, PARITY_OF_CORE], use: CHROMIUM },
  ].map((project) => ({ testDir: 'test', grepInvert: /@chromium-only|@feature/, ...project })),
];

export default defineConfig({
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 3,
  reporter: [['dot'], ['json', { outputFile: 'test-results/playwright.json' }]],
  outputDir: 'test-results/playwright',
  // The tests are plain JavaScript, so Playwright need not compile and map them.
  build: { external: ['**'] },
  expect: { timeout: 6_000 },
  use: { viewport: { width: 1000, height: 700 } },
  projects: [
    // The longest tests come first, so that no worker is left alone with one at the end.
    {
      name: 'package',
      testDir: 'test/package',
      grepInvert: wantsGitInstall ? undefined : /@git-install/,
      use: CHROMIUM,
    },
    { name: 'docs', testDir: 'test/docs', use: CHROMIUM },
    { name: 'chromium', testDir: 'test/browser', use: CHROMIUM },
    ...(wantsAll ? inCi() : []),
  ],
});
