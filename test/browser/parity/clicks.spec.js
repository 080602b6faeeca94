import { ALPINE, KINDS, PLAIN } from '../support/markup.js';
import { expect, test } from '../support/test.js';

const L = 'x-data="widget" x-load x-load-src="/widget.js"';
const STATE = '$("#a").dataset.bideState';
const widget = (members) => ({ files: { '/widget.js': `export default () => ({ ${members} })` } });

const inShadow = (mode, html) =>
  `<my-box id="host" style="display: inline-block"><template shadowrootmode="${mode}">${html}</template></my-box>`;

for (const kind of KINDS) {
  test(`${kind.name}: what works without script happens within 3 s, once`, async ({
    page,
    site,
    open,
    sees,
    still,
  }) => {
    const parts = [
      '<dialog open style="position: static"><form method="dialog"><button id="close">Close</button></form></dialog>',
      '<details><summary><b id="more">More</b></summary></details>',
      '<form><input id="text"><button id="clear" type="reset">Clear</button></form>',
      '<button id="tip" popovertarget="note">Tip</button><p id="note" popover="manual">Note</p>',
      inShadow('open', '<form action="/sent" target="frame"><button>Send</button></form>'),
      '<svg width="20" height="20"><a href="#drawn"><rect id="shape" width="20" height="20"/></a></svg>',
    ];
    const outcome = `[$('dialog').open, $('details').open, $('#text').value, $('#note').matches(':popover-open'), location.hash]`;
    const release = site.hold('/widget.js');
    await open(kind, `${kind.lazy('', { inner: parts.join('') })}<iframe name="frame"></iframe>`, {
      files: { '/sent': 'Sent' },
    });
    await sees(STATE).toBe('loading');
    await page.click('#text');
    await page.keyboard.type('x');
    for (const id of ['shape', 'host', 'tip', 'clear', 'more', 'close']) await page.click(`#${id}`);

    await page.evaluate('clock.skip(3000)');
    await sees(outcome).toEqual([false, true, '', true, '#drawn']);
    release();
    await page.evaluate('load($("#a")).then(() => {})');
    await still(outcome).toEqual([false, true, '', true, '#drawn']);
    expect(site.count('/sent')).toBe(1);
  });

  test(`${kind.name}: a link in a closed shadow root is followed`, async ({
    page,
    site,
    open,
    sees,
  }) => {
    site.hold('/widget.js');
    await open(kind, kind.lazy('', { inner: inShadow('closed', '<a href="#went">Go</a>') }), {
      head: '<script>customElements.define("my-box", class extends HTMLElement {})</script>',
    });
    await sees(STATE).toBe('loading');
    await page.click('#host');
    await sees('location.hash').toBe('#went');
  });

  test(`${kind.name}: a dialog around it closes while the visitor is offline`, async ({
    page,
    site,
    open,
    sees,
  }) => {
    site.fail('/widget.js');
    const inner = '<form method="dialog"><button>Close</button></form>';
    await open(kind, `<dialog open>${kind.lazy('', { inner })}</dialog>`, {
      head: '<script>Object.defineProperty(navigator, "onLine", { value: false })</script>',
    });
    await sees(STATE).toBe('loading');
    await page.click('button');
    await page.evaluate('clock.skip(3000)');
    await sees(`[$('dialog').open, ${STATE}]`).toEqual([false, 'loading']);
  });
}

test('a click on what the start replaces reaches what is still there', async ({
  page,
  site,
  open,
  sees,
}) => {
  const release = site.hold('/widget.js');
  await open(
    ALPINE,
    `<div id="a" ${L}><button @click="log.push('like')" x-text="'Likes'"><b>Likes</b></button></div>`,
    widget(''),
  );
  await sees(STATE).toBe('loading');
  await page.click('b');
  release();
  await sees('log').toEqual(['like']);
});

test("a click on a fragment's placeholder reaches the element", async ({
  page,
  site,
  open,
  sees,
}) => {
  const release = site.hold('/part.html');
  await open(
    PLAIN,
    PLAIN.lazy('', { more: 'data-bide-html="/part.html"', inner: '<button>Show</button>' }),
    {
      files: {
        '/part.html': '<p>Shown</p>',
        '/widget.js': PLAIN.module('element.onclick = () => log.push("click")'),
      },
    },
  );
  await sees(STATE).toBe('loading');
  await page.click('button');
  release();
  await sees('log').toEqual(['start a', 'click']);
});

test("a link in a fragment's placeholder is followed, though it is gone", async ({
  page,
  site,
  open,
  sees,
}) => {
  const release = site.hold('/part.html');
  await open(
    PLAIN,
    '<div id="a" data-bide data-bide-html="/part.html"><a href="#all">All</a></div>',
    { files: { '/part.html': '<p>Shown</p>' } },
  );
  await sees(STATE).toBe('loading');
  await page.click('a');
  release();
  await sees('location.hash').toBe('#all');
});

for (const model of ['x-model', 'x-model.debounce', 'x-model.lazy', 'x-model.throttle.5000ms']) {
  test(`each held submit sees its own values, with ${model}`, async ({
    page,
    site,
    open,
    sees,
  }) => {
    const release = site.hold('/widget.js');
    const form = `<form @submit.prevent="log.push([text, $el.item.value])"><input name="item" ${model}="text"></form>`;
    await open(ALPINE, `<div id="a" ${L}>${form}</div>`, widget('text: ""'));
    await sees(STATE).toBe('loading');
    await page.click('input');
    for (const item of ['milk', 'eggs']) {
      await page.keyboard.press('Control+a');
      await page.keyboard.type(item);
      await page.keyboard.press('Enter');
    }
    release();
    await sees('log').toEqual([
      ['milk', 'milk'],
      ['eggs', 'eggs'],
    ]);
  });
}

test("controls named like a form's own members do no harm", async ({ page, site, open, sees }) => {
  const names = 'action form id labels matches method requestSubmit reset submit target type'.split(
    ' ',
  );
  const inner = `<form>${names.map((name) => `<input type="hidden" name="${name}">`).join('')}<input id="t"></form>`;
  const release = site.hold('/widget.js');
  await open(PLAIN, PLAIN.lazy('', { inner }), {
    files: { '/widget.js': PLAIN.module('element.onsubmit = () => !log.push($("#t").value)') },
  });
  await sees(STATE).toBe('loading');
  await page.click('#t');
  await page.keyboard.type('hi');
  await page.keyboard.press('Enter');
  release();
  await sees('[log, errors]').toEqual([['start a', 'hi'], []]);
});

test('a click on a label ticks its box once', async ({ page, site, open, sees, still }) => {
  const release = site.hold('/widget.js');
  const label = `<label @click="log.push($event.target.localName)"><b>Tick</b><input type="checkbox"></label>`;
  await open(ALPINE, `<div id="a" ${L}>${label}</div>`, widget(''));
  await sees(STATE).toBe('loading');
  await page.click('b');
  release();
  await sees(STATE).toBe('ready');
  await still('[log, $("input").checked]').toEqual([['b', 'input'], true]);
});
