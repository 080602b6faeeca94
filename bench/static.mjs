// Times `bide build` on 1,000 and on 10,000 pages of 10 widgets.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, entry, makeSite } from '../test/static/site.js';
import { summarise } from './measures.mjs';

const STRATEGIES = [undefined, undefined, 'lazy', 'visible'];
const PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

const card = (index) => `({ data, widgetId }) => (
  <section className="card"><h2>{data.title}</h2><ul>{data.items.map((item) => <li>{item}</li>)}</ul>
    <Script id={widgetId} options={{ title: data.title }}>{(gDom, { title }) => console.log(${index}, title)}</Script>
    ${index ? '' : '<Dynamic id="more"><p>More of {data.title}</p></Dynamic>'}
  </section>)`;

const siteOf = (count) => {
  const types = Array.from({ length: 10 }, (_, index) => `Card${index}`);
  const widgets = types.map((id, index) => ({
    id,
    type: id,
    loadingStrategy: STRATEGIES[index % 4],
  }));
  return makeSite({
    widgets: Object.fromEntries(types.map((type, index) => [type, card(index)])),
    pages: Array.from({ length: count }, (_, page) =>
      entry(widgets, { url: `/page/${page}`, dataHandler: 'Data', metadata: { page } }),
    ),
    files: {
      'src/handlers/Data.ts': `export default async ({ page }, { widgets }) => Object.fromEntries(
        widgets.map(({ id }) => [id, { title: id + ' of ' + page, items: [...'abcdefghij'] }]))`,
    },
  });
};

const sites = [1000, 10_000].map((count) => ({
  count,
  dir: siteOf(count),
  seconds: [],
  megabytes: [],
}));
for (let round = 0; round < 3; round++) {
  for (const { dir, seconds, megabytes } of sites) {
    rmSync(join(dir, 'out'), { recursive: true, force: true });
    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--import', PEAK_MEMORY, CLI, 'build', dir],
      { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] },
    );
    if (status) throw Error(stderr);
    seconds.push((performance.now() - start) / 1000);
    megabytes.push(/peak (\d+)/.exec(stderr)[1] / 1000);
  }
}

const median = (list) => summarise(list).median;
for (const { count, dir, seconds, megabytes } of sites) {
  const ratio = median(seconds) / median(sites[0].seconds);
  console.log(
    `${count} pages: ${median(seconds).toFixed(1)} s (${ratio.toFixed(1)}×), ${median(megabytes).toFixed(0)} MB`,
  );
  rmSync(dir, { recursive: true });
}
