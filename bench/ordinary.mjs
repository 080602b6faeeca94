// A first visit to an ordinary page, on a slow phone's network.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { startSite } from '../test/browser/support/server.js';
import { MODULES, pageOf, script } from './pages.mjs';

// Latency in ms, and 1.6 Mbit/s in bytes.
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};
export const [BUNDLE_BYTES, MODULE_BYTES] = [57_000, 3000];
const FAR_NAMES = Array.from({ length: 10 }, (_, index) => `far${index}`);

const read = (path) => readFileSync(new URL(`..${path}`, import.meta.url), 'utf8');

/** Adds a comment that does not compress, until the code has that many bytes when gzipped. */
export const padded = (code, bytes) => {
  const missing = bytes - gzipSync(code).length;
  const noise = createHash('shake256', { outputLength: missing }).update(code).digest('base64url');
  return `${code}\n// ${noise}`;
};

export const NAMES = ['hero', 'gallery', ...FAR_NAMES];

// Inline, since a blocking script would cost a round trip.
const STOPWATCH =
  '<script>window.times = []; window.ran = () => times.push(performance.now())</script>';

export const ordinaryPageOf = (scripts, card) => {
  const inView = card({ when: 'eager', name: 'hero' }) + card({ when: 'visible', name: 'gallery' });
  const far = FAR_NAMES.map((name) => card({ when: 'visible', name }))
    .join('')
    .repeat(4);
  const body = `<main>${inView}</main><div style="height: 3000px"></div><main>${far}</main>`;
  return pageOf(STOPWATCH + scripts, body);
};

const filesOf = ({ card, loader, kind }) => {
  const [, loaderPath] = /src="(.*?)"/.exec(loader);
  const library = kind === 'alpine' ? read('/node_modules/alpinejs/dist/cdn.min.js') : '';
  return {
    '/': ordinaryPageOf(loader + script('/site.js'), card),
    [loaderPath]: read(loaderPath),
    '/site.js': padded(library, BUNDLE_BYTES),
    ...Object.fromEntries(
      NAMES.map((name) => [`/${kind}/${name}.js`, padded(MODULES[kind], MODULE_BYTES)]),
    ),
  };
};

const firstVisit = async (browser, contestant, slowDown) => {
  const site = await startSite();
  let bytes = 0;
  for (const [path, text] of Object.entries(contestant.files ?? filesOf(contestant))) {
    const body = gzipSync(text);
    const respond = (response) => {
      bytes += body.length;
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(body);
    };
    site.serve({ [path]: respond });
  }
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  try {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', NETWORK);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowDown });
    await page.goto(site.origin);
    const expression = `new Promise((resolve) => {
      const check = () => (times.length < 2 ? setTimeout(check, 50) : resolve(times[1]));
      check();
    })`;
    const { result } = await devtools.send('Runtime.evaluate', { expression, awaitPromise: true });
    const { metrics } = await devtools.send('Performance.getMetrics');
    return {
      time: result.value,
      bytes,
      busy: metrics.find(({ name }) => name === 'TaskDuration').value * 1000,
    };
  } finally {
    await page.close();
    site.close();
  }
};

export const timeFirstVisit = async (browser, contestant) => ({
  firstVisit: (await firstVisit(browser, contestant, 1)).time,
});

export const ordinary = async (browser, contestant) => {
  const { time, bytes } = await firstVisit(browser, contestant, 1);
  const { busy } = await firstVisit(browser, contestant, 4);
  return { firstVisit: time, bytes: bytes / 1000, busy };
};
