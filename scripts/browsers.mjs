import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

export const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find(existsSync);

const findBrowser = () =>
  [
    onPath('chromium', 'chromium-browser', 'google-chrome'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));

/** The headless shell is Chromium with no window around the page, and runs the tests a quarter sooner. */
const findChromium = (prefersShell) => {
  const [shell, browser] = [onPath('chromium-headless-shell'), findBrowser()];
  return process.env.CHROMIUM_PATH ?? (prefersShell ? (shell ?? browser) : (browser ?? shell));
};

/** Gets a Chromium if the machine has none: Debian's where that can be installed, else Playwright's. */
export const ensureChromium = () => {
  if (findChromium()) return;
  const canUseApt = existsSync('/etc/debian_version') && process.getuid() === 0;
  const command = canUseApt
    ? 'apt-get update -qq && apt-get install -qq -y chromium chromium-headless-shell'
    : 'npx playwright install chromium';
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
};

// This flag replaces Playwright's own, so it repeats what the tests need of that.
const DISABLED_FEATURES = [
  // Each window would start two more processes, and each test opens a window.
  ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'],
  // These reach for the network.
  ['AimEnabled', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'Translate'],
  // These get in the way of driving a page.
  ['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding'],
].flat();

export const chromiumOptions = ({ prefersShell = false } = {}) => ({
  executablePath: findChromium(prefersShell),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--disable-features=${DISABLED_FEATURES.join()}`,
  ],
});

/** Undefined on a machine without Firefox. */
export const firefoxOptions = () => {
  const executablePath = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox');
  return (
    executablePath && {
      executablePath,
      firefoxUserPrefs: {
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'toolkit.telemetry.enabled': false,
        'datareporting.policy.dataSubmissionEnabled': false,
      },
    }
  );
};
