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

export default defineConfig({
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 3,
  reporter: [['dot'], ['json', { outputFile: 'test-results/playwright.json' }]],
  outputDir: 'test-results/playwright',
  expect: { timeout: 6_000 },
  use: { viewport: { width: 1000, height: 700 } },
  projects: [
    // The longest tests come first, so that no worker is left alone with one at the end.
    {
      name: 'package',
      testDir: 'test/package',
      grepInvert: wantsGitInstall ? undefined : /@git-install/,
      use: { launchOptions: chromiumOptions() },
    },
    { name: 'docs', testDir: 'test/docs', use: { launchOptions: chromiumOptions() } },
    { name: 'chromium', testDir: 'test/browser', use: { launchOptions: chromiumOptions() } },
    wantsAll && {
      name: 'firefox',
      grepInvert: /@chromium-only/,
      testDir: 'test/browser',
      use: { browserName: 'firefox', channel: 'moz-firefox', launchOptions: firefox },
    },
    wantsAll && {
      name: 'webkit',
      grepInvert: /@chromium-only/,
      testDir: 'test',
      testMatch: ['webkit/*.spec.js', 'browser/parity/*.spec.js'],
      // Playwright wants a browser of its own, though these tests leave it idle.
      use: { launchOptions: chromiumOptions() },
    },
  ].filter(Boolean),
});
