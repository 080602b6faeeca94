import { getRequestListener } from '@hono/node-server';
import { expect, test } from '@playwright/test';
import { createHost, html } from '../../dist/wire-host.js';
import { KINDS, SPACER, documentOf, script } from '../browser/support/markup.js';
import { startSite } from '../browser/support/server.js';
import { startWebKit } from './driver.js';

test.describe.configure({ mode: 'serial' });

let webkit;
let site;
test.beforeAll(async () => ([webkit, site] = await Promise.all([startWebKit(), startSite()])));
test.afterAll(async () => {
  site.close();
  await webkit.close();
});

const sees = (expression) => expect.poll(() => webkit.evaluate(expression));

for (const kind of KINDS) {
  const open = async (body) => {
    site.serve({
      '/': documentOf(kind.head, body),
      '/widget.js': kind.module(),
      '/flaky.js': kind.module(),
    });
    await webkit.goto(site.origin);
  };

  test(`${kind.name}: the triggers fire`, async () => {
    const unprompted = [
      'eager',
      'idle',
      'load',
      'media(min-width: 1px)',
      'save-data(false)',
      'timer(9)',
    ];
    const prompted = ['event(go)', 'hover', 'interaction', 'visible(20)'];
    const lazy = (when) => kind.lazy(when, { id: when.match(/\w+/)[0] });
    const started = (list) => list.map((when) => `start ${when.match(/\w+/)[0]}`).sort();
    await open(
      SPACER + [...unprompted, 'media(print) || event(never)', ...prompted].map(lazy).join(''),
    );
    await sees('log.sort()').toEqual(started(unprompted));
    await webkit.evaluate('emit("go")');
    await webkit.click('#hover');
    await webkit.click('#interaction');
    await sees('[log.sort(), errors]').toEqual([started([...unprompted, ...prompted]), []]);
  });

  test(`${kind.name}: a failed download is retried`, async () => {
    site.fail('/flaky.js', 3);
    await open(kind.lazy('', { name: 'flaky' }));
    await sees('[log, errors]').toEqual([['start a'], []]);
  });
}

test('a lazy wire component loads, and answers a click', async () => {
  const Counter = {
    lazy: true,
    data: () => ({ count: 0 }),
    actions: {
      add() {
        this.data.count++;
      },
    },
    render() {
      return html`<div><button wire:click="add">${this.data.count}</button></div>`;
    },
  };
  const host = createHost({ components: { Counter }, secret: 'only for tests' });
  const listener = getRequestListener(host.fetch, { overrideGlobalObjects: false });
  site.serve({
    '/': documentOf(script('/dist/wire.umd.js'), await host.wire('Counter')),
    '/wire/update': (response, request) => listener(request, response),
  });
  await webkit.goto(site.origin);
  await sees('document.body.textContent').toBe('0');
  await webkit.click('button');
  await sees('[document.body.textContent, errors]').toEqual(['1', []]);
});
