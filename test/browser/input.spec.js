import { ALPINE, KINDS } from './support/markup.js';
import { expect, test } from './support/test.js';

// Logs each click and submit, and prevents the default of whatever has the class `prevent`.
const HANDLERS = `for (const type of ['click', 'submit']) element.addEventListener(type, (event) => {
  log.push(type + ' ' + event.target.id);
  if (event.target.matches('.prevent')) event.preventDefault();
})`;
const FRAME = '<iframe name="frame"></iframe>';

for (const kind of KINDS) {
  test.describe(kind.name, () => {
    /** Opens an element whose download is held back, and returns the way to let it through. */
    const slowly = async ({ site, open }, when, inner, wrap = (html) => html) => {
      const release = site.hold('/widget.js');
      await open(kind, wrap(kind.lazy(when, { inner })) + FRAME, {
        files: { '/widget.js': kind.module(HANDLERS), '/sent': 'sent' },
      });
      return release;
    };

    for (const when of ['interaction', 'interaction(click)']) {
      test(`clicks from ${when} on arrive once, in order`, async ({
        page,
        site,
        open,
        sees,
        still,
      }) => {
        const release = await slowly(
          { site, open },
          when,
          '<button id="x">x</button><svg id="y" width="20" height="20"></svg>',
        );
        await page.evaluate('document.addEventListener("click", () => log.push("outside"))');
        for (const id of ['#x', '#y', '#x']) await page.click(id);
        await still('log').toEqual([]);
        release();
        await sees('log').toEqual([
          'start a',
          'click x',
          'outside',
          'click y',
          'outside',
          'click x',
          'outside',
        ]);
        await still('[log.length, armed()]').toEqual([7, []]);
      });
    }

    test('a held default happens once, unless it is prevented', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const release = await slowly(
        { site, open },
        'interaction',
        `
        <a id="no" class="prevent" href="#no">no</a>
        <details><summary id="more">More</summary></details>
        <form id="kept" class="prevent" action="/kept" target="frame"><input id="field"></form>
        <form id="form" action="/sent" target="frame"><button id="send" name="by" value="send">Send</button></form>`,
      );
      await page.click('#no');
      await page.click('#more');
      await page.press('#field', 'Enter');
      await page.click('#send');
      release();
      await sees('log').toEqual([
        'start a',
        'click no',
        'click more',
        'submit kept',
        'click send',
        'submit form',
      ]);
      await expect
        .poll(() => site.requests('/sent').map(({ url }) => url))
        .toEqual(['/sent?by=send']);
      await sees('[location.hash, $("details").open]').toEqual(['', true]);
      expect(site.count('/kept')).toBe(0);
    });

    test('a box ticks at once, and its click arrives later', async ({ page, site, open, sees }) => {
      const release = await slowly(
        { site, open },
        'interaction',
        '<input id="x" type="checkbox"><label id="label">Y<input id="y" type="checkbox"></label>',
      );
      await page.check('#x');
      await page.click('#label', { position: { x: 2, y: 5 } });
      release();
      await sees('[log, $("#x").checked, $("#y").checked]').toEqual([
        ['start a', 'click x', 'click label', 'click y'],
        true,
        true,
      ]);
    });

    test('a click in a shadow root reaches its own target', async ({ page, site, open, sees }) => {
      const release = await slowly(
        { site, open },
        'interaction',
        `<div id="x"><template shadowrootmode="open">
        <button onclick="log.push('inner')">x</button></template></div>`,
      );
      await page.click('button');
      await page.evaluate('document.dispatchEvent(new MouseEvent("click"))');
      release();
      await sees('[log, errors]').toEqual([['start a', 'inner', 'click x'], []]);
    });

    test('a click inside two loading elements arrives once', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      site.serve({ '/outer.js': kind.module() });
      const release = await slowly(
        { site, open },
        'interaction',
        '<button id="x">x</button>',
        (inner) => kind.lazy('interaction', { id: 'outer', name: 'outer', inner }),
      );
      await page.click('#x');
      await sees('log').toEqual(['start outer']);
      release();
      await sees('log.length').toBe(3);
      await still('log').toEqual(['start outer', 'start a', 'click x']);
    });

    test('nothing is held while waiting, nor what needs a real click', async ({
      page,
      site,
      open,
    }) => {
      await slowly(
        { site, open },
        'event(go)',
        `<button id="x">x</button><input id="file" type="file">
        <label id="label" for="file">File</label><a id="tab" href="/sent" target="_blank">Tab</a>`,
      );
      await page.evaluate(
        'document.addEventListener("click", (event) => { log.push(event.target.id); event.preventDefault() })',
      );
      await page.click('#x');
      await page.evaluate('clock.stop(), emit("go")');
      await page.click('#x');
      for (const key of ['Shift', 'Alt', 'Control', 'Meta'])
        await page.click('#x', { modifiers: [key] });
      for (const id of ['#file', '#label', '#tab']) await page.click(id);
      expect(await page.evaluate('log')).toEqual(['x', 'x', 'x', 'x', 'x', 'file', 'label', 'tab']);
    });

    const NATIVE = `<button id="x">x</button><a href="#link">Link</a>
      <form id="scripted" class="prevent"><input value="typed"><button id="save">Save</button></form>
      <form action="/sent" target="frame"><button id="send">Send</button></form>`;
    const clickAll = async (page) => {
      for (const selector of ['#x', 'a', '#save', '#send']) await page.click(selector);
    };

    test('after 3 s links and forms go their native way, and the rest waits', async ({
      page,
      site,
      open,
      sees,
    }) => {
      const release = await slowly({ site, open }, 'interaction', NATIVE);
      await clickAll(page);
      await page.evaluate('clock.skip(3000)');
      expect(await page.evaluate('location.hash')).toBe('#link');
      await expect.poll(() => site.count('/sent')).toBe(1);
      release();
      await sees('log').toEqual(['start a', 'click x', 'click save', 'submit scripted']);
      expect([site.count('/sent'), site.count('/')]).toEqual([1, 1]);
    });

    test('on error they go too, but a form with no action does not reload the page', async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      const release = await slowly({ site, open }, 'interaction', NATIVE);
      site.serve({ '/widget.js': 'throw Error("broken")' });
      await clickAll(page);
      release();
      await sees('location.hash').toBe('#link');
      await expect.poll(() => site.count('/sent')).toBe(1);
      await still('states').toEqual(['a loading', 'a error']);
      expect(site.count('/')).toBe(1);
    });

    test('what a removed element held is dropped', async ({ page, site, open, still }) => {
      await slowly({ site, open }, 'interaction', NATIVE);
      await page.click('a');
      await page.evaluate('$("#a").remove()');
      await still('[location.hash, armed()]').toEqual(['', []]);
    });
  });
}

const FORM = `<input id="text" x-model="text"><textarea x-model.lazy="note"></textarea>
  <input id="number" type="number" x-model.number="number"><input id="untouched" x-model="untouched">
  <input id="blur" x-model.blur="blur">
  <input id="off" type="checkbox" checked x-model="off"><input id="same" type="checkbox" x-model="same">
  <input id="p" type="checkbox" value="p" x-model="list"><input type="checkbox" value="q" x-model="list">
  <input id="r" type="radio" name="radio" value="r" x-model="radio">
  <input type="radio" name="radio" value="s" checked x-model="radio">
  <select id="one" x-model="one"><option>a<option>b<option>c</select>
  <select id="left" x-model="left"><option>a<option>b</select>
  <select id="many" multiple x-model="many"><option>a<option>b<option>c</select>
  <input type="range" x-model="range"><input type="file">`;
const MODEL = {
  text: 'old',
  note: '',
  number: 0,
  untouched: 'kept',
  blur: '',
  off: true,
  same: true,
  list: ['q'],
  radio: 's',
  one: 'c',
  left: 'b',
  many: [],
  range: 7,
};

for (const version of ['alpinejs-3.14.0', 'alpinejs']) {
  for (const phase of ['waiting', 'loading']) {
    test(`${version}: what is entered while ${phase} reaches the model`, async ({
      page,
      site,
      open,
      sees,
    }) => {
      const release = site.hold('/widget.js');
      await open(
        { ...ALPINE, head: ALPINE.head.replace('/alpinejs/', `/${version}/`) },
        ALPINE.lazy('event(go)', { inner: FORM }),
        {
          files: { '/widget.js': `export default () => (${JSON.stringify(MODEL)})` },
        },
      );
      if (phase === 'loading') await page.evaluate('emit("go")');
      await page.fill('textarea', 'note');
      await page.fill('#number', '12');
      await page.fill('#blur', 'left');
      for (const id of ['#off', '#p', '#r']) await page.click(id);
      await page.selectOption('#one', 'b');
      await page.selectOption('#many', ['a', 'c']);
      await page.fill('#text', 'helo');
      await page.keyboard.press('ArrowLeft');
      await page.evaluate('emit("go")');
      release();
      await sees('states.at(-1)').toBe('a ready');
      await page.keyboard.type('l');
      await sees(
        `JSON.parse(JSON.stringify(Alpine.$data($('#a')), ${JSON.stringify(Object.keys(MODEL))}))`,
      ).toEqual({
        ...MODEL,
        text: 'hello',
        note: 'note',
        number: 12,
        blur: 'left',
        off: false,
        list: ['q', 'p'],
        radio: 'r',
        one: 'b',
        many: ['a', 'c'],
      });
      await sees('[$("#text").value, $("#r").checked, $("#untouched").value, errors]').toEqual([
        'hello',
        true,
        'kept',
        [],
      ]);
    });
  }
}
