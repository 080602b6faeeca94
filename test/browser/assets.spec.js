import { ALPINE, BIDE, PLAIN, SPACER, alpine } from './support/markup.js';
import { expect, test } from './support/test.js';

const files = {
  '/one.js': 'log.push(1)',
  '/two.js': 'log.push(2)',
  '/red.css': 'body { color: red }',
};
const withAssets = (when, more = '') =>
  PLAIN.lazy(when, { more: `data-bide-assets="/red.css, /one.js /two.js" ${more}` });

test('assets download in parallel and run in order, once each', async ({
  page,
  site,
  open,
  sees,
  still,
}) => {
  const release = site.hold('/one.js');
  await open(PLAIN, '', { files });
  await page.evaluate(
    'void (window.both = Promise.all([Bide.loadAssets(["/one.js", "two.js"]), Bide.require("/one.js")]))',
  );
  await expect.poll(() => site.count('/two.js')).toBe(1);
  await still('log').toEqual([]);
  release();
  const [{ bundleId }, other] = await page.evaluate('both');
  expect(await page.evaluate('Bide.loadAssets(["one.js", "two.js"])')).toEqual({ bundleId });
  expect(other.bundleId).not.toBe(bundleId);
  await sees('log').toEqual([1, 2]);
  expect([site.count('/one.js'), site.count('/two.js')]).toEqual([1, 1]);
});

test('assets are in place before the module runs', async ({ open, sees }) => {
  await open(PLAIN, withAssets(''), {
    files: {
      ...files,
      '/widget.js': `log.push(getComputedStyle(document.body).color); ${PLAIN.module()}`,
    },
  });
  await sees('log').toEqual([1, 2, 'rgb(255, 0, 0)', 'start a']);
});

test('a prefetch downloads assets and runs none', async ({ site, open, still }) => {
  await open(PLAIN, withAssets('event(go)', 'data-bide-prefetch'), { files });
  await expect.poll(() => site.count('/two.js')).toBe(1);
  await still('[log, getComputedStyle(document.body).color]').toEqual([[], 'rgb(0, 0, 0)']);
});

test('an asset that two elements prefetch is preloaded once', async ({ open, sees, still }) => {
  const element = withAssets('event(go)', 'data-bide-prefetch');
  await open(PLAIN, element + element.replace('id="a"', 'id="b"'), { files });
  const links = 'document.querySelectorAll("link[href$=\'two.js\']").length';
  await sees(links).toBeGreaterThan(0);
  await still(links).toBe(1);
});

test('a failed asset is retried, then named', async ({ page, site, open, sees }) => {
  site.fail('/red.css', 2);
  site.fail('/two.js');
  await open(PLAIN, withAssets(''), { files });
  await sees('[failures.map(({ url }) => url), log]').toEqual([[`${site.origin}/two.js`], [1]]);
  site.fail('/two.js', 0);
  await page.evaluate('load($("#a")).then(() => {})');
  await sees('log').toEqual([1, 2, 'start a']);
});

test('an Alpine component draws with Chart.js through Bide.require and Bide.props', async ({
  page,
  site,
  open,
  sees,
}) => {
  const CHART = '/node_modules/chart.js/dist/chart.umd.js';
  await open(
    { ...ALPINE, head: BIDE + alpine() },
    SPACER +
      ALPINE.lazy('visible', {
        more: `data-bide-props='{"data":[12,19,3]}'`,
        inner: '<canvas></canvas>',
      }),
    {
      files: {
        '/widget.js': `export default () => ({ async init() {
          await Bide.require('${CHART}');
          new Chart(this.$el.firstChild, { type: 'bar', data: { labels: [1, 2, 3], datasets: [Bide.props(this.$el)] } });
        } })`,
      },
    },
  );
  expect(site.count(CHART)).toBe(0);
  await page.evaluate('scrollTo(0, 4000)');
  await sees('window.Chart?.getChart($("canvas"))?.data.datasets[0].data.join()').toBe('12,19,3');
});
