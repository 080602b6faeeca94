import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { startSite } from '../test/browser/support/server.js';
import { headOf, MODULES, pageOf } from './pages.mjs';
import { scriptTimeOf } from './trace.mjs';

const LATENCY = 150;
const STOPWATCH = readFileSync(new URL('stopwatch.js', import.meta.url));
const NESTED = ['one', 'two', 'three', 'four'];

/** Opens a page in a context of its own, so that no run warms a cache for the next. */
const visit = async (browser, contestant, body, latency, measure) => {
  const site = await startSite();
  site.serve({ '/': pageOf(headOf(contestant), body), '/stopwatch.js': STOPWATCH });
  for (const [kind, code] of Object.entries(MODULES)) {
    for (const name of ['card', ...NESTED]) {
      site.serve({
        [`/${kind}/${name}.js`]: (response) => setTimeout(() => response.end(code), latency),
      });
    }
  }
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metrics = async () => {
    const { metrics: list } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(list.map(({ name, value }) => [name, value]));
  };
  const collected = async () => {
    for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
    return metrics();
  };
  // Through DevTools, since Playwright's own script would count towards the heap.
  const evaluate = async (expression) => {
    const reply = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (reply.exceptionDetails) throw Error(reply.result.description);
    return reply.result.value;
  };
  try {
    const script = await scriptTimeOf(browser, page, async () => {
      await page.goto(site.origin);
      await evaluate('forFrames(5)');
    });
    const trace = (action) => scriptTimeOf(browser, page, action);
    return await measure({ devtools, evaluate, metrics, collected, script, trace });
  } finally {
    await page.close();
    site.close();
  }
};

const onEvent = ({ onEvent: wrap = (cards) => cards, columns }, cards) =>
  `<main ${columns ? `style="--columns: ${columns}"` : ''}>${wrap(cards)}</main>`;

/** Cards below the fold that wait to be seen, while the page scrolls without reaching them. */
export const waiting = (browser, contestant, count) => {
  const cards = contestant.card({ when: 'visible' }).repeat(count);
  const body = `<div style="height: 3000px"></div><main>${cards}</main>`;
  return visit(browser, contestant, body, 0, async ({ evaluate, metrics, collected, script }) => {
    const before = await collected();
    await evaluate('forFrames(60, () => scrollBy(0, 20))');
    return {
      script,
      heap: before.JSHeapUsedSize / 1e6,
      scroll: ((await metrics()).TaskDuration - before.TaskDuration) * 1000,
    };
  });
};

const burstWith = (browser, contestant, count, measure) =>
  visit(
    browser,
    contestant,
    onEvent(contestant, contestant.card({ when: 'event(wake)' }).repeat(count)),
    0,
    async (tools) => {
      await tools.evaluate('scrollTo(0, document.body.scrollHeight / 2), forFrames(3)');
      return measure(tools);
    },
  );

/** One event wakes every card, with the middle of the list in view. */
export const burst = (browser, contestant, count) =>
  burstWith(browser, contestant, count, ({ evaluate }) => evaluate(`wake(${count})`));

/** The same burst, traced, to tell the script's time from the browser's rendering. */
export const tracedBurst = (browser, contestant, count) =>
  burstWith(browser, contestant, count, async ({ evaluate, trace }) => ({
    burstScript: await trace(() => evaluate(`wake(${count})`)),
  }));

/** The same burst, with a real click on a card in view shortly after the event. */
export const clickInBurst = (browser, contestant, count) =>
  burstWith(browser, contestant, count, async ({ devtools, evaluate }) => {
    const { x, y } = await evaluate(`[...document.querySelectorAll('button')]
      .map((button) => button.getBoundingClientRect().toJSON()).find(({ y }) => y > 300)`);
    const woken = new Promise((resolve) => devtools.once('Runtime.bindingCalled', resolve));
    await devtools.send('Runtime.enable');
    await devtools.send('Runtime.addBinding', { name: 'woken' });
    await evaluate('addEventListener("wake", () => woken(""), true)');
    const done = evaluate(`wake(${count})`);
    await woken;
    await delay(100);
    await Promise.all(
      ['mousePressed', 'mouseReleased'].map((type) =>
        devtools.send('Input.dispatchMouseEvent', {
          type,
          x: x + 5,
          y: y + 5,
          button: 'left',
          clickCount: 1,
        }),
      ),
    );
    await done;
    return { answer: (await evaluate('forFrames(3).then(answerTime)')) ?? Infinity };
  });

const PLAIN_PARTS = '<h2></h2><p></p><button></button>';

/** Four components, each inside the last, on a slow network. */
export const nested = (browser, contestant) => {
  const cards = NESTED.reduceRight(
    (inner, name, depth) =>
      contestant.card({ when: depth ? 'eager' : 'event(wake)', name, inner: PLAIN_PARTS + inner }),
    '',
  );
  return visit(browser, contestant, onEvent(contestant, cards), LATENCY, async ({ evaluate }) => ({
    nested: (await evaluate('wake(4)')).last,
  }));
};

/** One card on a slow network, which had time to prefetch if its loader can. */
export const prefetched = (browser, contestant) => {
  const card = contestant.card({ when: 'event(wake)', prefetch: true });
  return visit(browser, contestant, onEvent(contestant, card), LATENCY, async ({ evaluate }) => {
    await delay(LATENCY * 2);
    return { prefetched: (await evaluate('wake(1)')).last };
  });
};

/** What 100 rounds of inserting and removing 200 cards leave behind, after as many to warm up. */
export const churn = (browser, contestant) => {
  const cards = ['visible', 'event(never) || hover || media(print)', 'interaction', 'eager']
    .map((when) => contestant.card({ when }).repeat(50))
    .join('');
  const body = `<main></main><template>${cards}</template>`;
  const rounds = `(async () => {
    window.ran = () => {};
    const main = document.querySelector('main');
    for (let round = 0; round < 100; round++) {
      main.innerHTML = document.querySelector('template').innerHTML;
      await forFrames(2);
      main.replaceChildren();
    }
    await forFrames(3);
  })()`;
  return visit(browser, contestant, body, 0, async ({ evaluate, collected }) => {
    const before = await evaluate(rounds).then(collected);
    const after = await evaluate(rounds).then(collected);
    const growth = (name) => after[name] - before[name];
    return {
      leftHeap: growth('JSHeapUsedSize') / 1000,
      leftNodes: growth('Nodes') + growth('JSEventListeners'),
    };
  });
};
