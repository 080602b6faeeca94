// What the core does with early input, when no feature does more.
import { alpine, ALPINE, CORE_ALPINE, CORE_PLAIN, PLAIN } from '../support/markup.js';
import { expect, test as base } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';
const AROUND = '<p id="away">Away</p><input id="other"><iframe name="frame"></iframe>';

const test = base.extend({
  /** Opens a loading Alpine component, and gives the way to start it. */
  loading: ({ site, open, sees }, use) =>
    use(async (inner, members = '', { when = '', code } = {}) => {
      const release = site.hold('/widget.js');
      await open(
        { ...ALPINE, head: CORE_ALPINE + alpine() },
        ALPINE.lazy(when, { inner }) + AROUND,
        {
          files: { '/widget.js': code ?? `export default () => ({ ${members} })`, '/sent': 'Sent' },
        },
      );
      if (!when) await sees(STATE).toBe('loading');
      return async () => {
        release();
        await sees(STATE).toBe(code ? 'error' : 'ready');
      };
    }),
});

const logging = (...types) => types.map((type) => `@${type}="log.push($event.type)"`).join(' ');

test('the waking click arrives once, with its press and its pointer', async ({
  page,
  loading,
  sees,
  still,
}) => {
  const inner = `<button ${logging('pointerdown', 'mousedown', 'mouseup')} @click="log.push($event.clientX > 0)">Go</button>`;
  const start = await loading(inner, '', { when: 'interaction' });
  await page.click('button');
  await start();
  await sees('log').toHaveLength(4);
  await still('log').toEqual(['pointerdown', 'mousedown', 'mouseup', true]);
});

test('time passes between two clicks, and after the start', async ({ page, loading, sees }) => {
  const listen = `this.$el.addEventListener('click', () => { log.push('click'); setTimeout(() => log.push('later')) })`;
  const start = await loading('<button>Go</button>', `init() { this.$nextTick(() => ${listen}) }`);
  await page.click('button');
  await page.click('button');
  await start();
  await sees('log').toEqual(['click', 'later', 'click', 'later']);
});

test('clicks in two elements arrive in the order that they were made', async ({
  page,
  site,
  open,
  sees,
}) => {
  const release = site.hold('/widget.js');
  const elements = ['a', 'b'].map((id) => PLAIN.lazy('', { id })).join('');
  await open({ ...PLAIN, head: CORE_PLAIN }, elements, {
    files: {
      '/widget.js': 'export default (element) => { element.onclick = () => log.push(element.id) }',
    },
  });
  await sees('states').toHaveLength(2);
  for (const id of ['#b', '#a', '#b']) await page.click(id);
  release();
  await sees('log').toEqual(['b', 'a', 'b']);
});

for (const [when, act] of Object.entries({
  'after 3 s': (page) => page.evaluate('clock.skip(3000)'),
  'while offline': (page) =>
    page.evaluate('void Object.defineProperty(navigator, "onLine", { value: false })'),
  'before a click elsewhere': (page) => page.click('#away'),
  'before Escape': (page) => page.keyboard.press('Escape'),
})) {
  test(`${when}, the page has its click, once`, async ({ page, loading, sees, still }) => {
    const start = await loading(
      `<a href="#went" onclick="log.push('page')" ${logging('click')}>Go</a>`,
    );
    await page.click('a');
    await still('[log, location.hash]').toEqual([[], '']);
    await act(page);
    await expect.poll(() => page.evaluate('location.hash'), { timeout: 1500 }).toBe('#went');
    await start();
    await sees('log').toEqual(['page']);
  });
}

test('a held submit is sent once, unless the component prevents it', async ({
  page,
  site,
  loading,
  sees,
}) => {
  const form = (id, more) =>
    `<form action="/sent" target="frame" ${more}><button id="${id}" name="by" value="${id}">Send</button></form>`;
  const start = await loading(
    form('kept', `@submit.prevent="log.push('kept')"`) + form('sent', logging('submit')),
  );
  await page.click('#kept');
  await page.click('#sent');
  await start();
  await sees('log').toEqual(['kept', 'submit']);
  await expect.poll(() => site.requests('/sent').map(({ url }) => url)).toEqual(['/sent?by=sent']);
});

for (const [attributes, field, isSent] of [
  ['', '<input name="q" value="a">', true],
  ['@submit.prevent', '<input name="q" value="a">', false],
  ['', '<input name="q" type="password" value="a">', false],
]) {
  test(`after an error, <form ${attributes}>${field} is ${isSent ? 'sent' : 'kept'}`, async ({
    page,
    site,
    loading,
    still,
  }) => {
    const inner = `<form target="frame" ${attributes} onsubmit="log.push('page')">${field}<button>Send</button></form>`;
    const fail = await loading(inner, '', { code: 'throw Error("broken")' });
    await fail();
    await page.click('button');
    await still('log').toEqual(['page']);
    const sent = () => site.requests('/').some(({ url }) => url === '/?q=a');
    await expect.poll(sent).toBe(isSent);
  });
}

test('what the start disables gets no click', async ({ page, loading, sees, still }) => {
  const inner = `<p @click="log.push($event.target.id)"><button :disabled="true"><b id="pay">Pay</b></button><button id="help">Help</button></p>`;
  const start = await loading(inner);
  await page.click('#pay');
  await page.click('#help');
  await start();
  await sees('log').toContain('help');
  await still('log').toEqual(['help']);
});

test('edits reach their models, with no event that was not sent', async ({
  page,
  loading,
  still,
}) => {
  const inner = `<input id="count" x-model.number.debounce.5000ms="count" ${logging('input', 'focus')}>
    <input id="box" type="checkbox" value="b" x-model="list" ${logging('change')}>
    <textarea x-model="article"></textarea><input id="left" x-model="left"><select x-model="choice"><option>a<option>b</select>`;
  const start = await loading(
    inner,
    `count: 0, list: ['a'], article: 'Saved.', left: 'kept', choice: 'b'`,
  );
  await page.click('textarea');
  await page.keyboard.type('x');
  await page.click('#count');
  await page.keyboard.type('12');
  await page.click('#box');
  await start();
  await still('log').toEqual([]);
  const data = `JSON.stringify(Alpine.$data($('#a')), ['count', 'list', 'article', 'left', 'choice'])`;
  await still(`[JSON.parse(${data}), $('#count').value, $('#box').checked]`).toEqual([
    { count: 12, list: ['a', 'b'], article: 'Saved.x', left: 'kept', choice: 'b' },
    '12',
    true,
  ]);
});

test('an element does not start between a press and its release @chromium-only', async ({
  page,
  open,
  sees,
  still,
}) => {
  const inner = `<button ${logging('click')} style="width: 200px; height: 100px">Go</button>`;
  await open({ ...ALPINE, head: CORE_ALPINE + alpine() }, ALPINE.lazy('interaction', { inner }), {
    head: '<script>clock.stop()</script>',
  });
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await still('log').toEqual([]);
  await page.mouse.up();
  await sees('log').toEqual(['start a', 'click']);
});
