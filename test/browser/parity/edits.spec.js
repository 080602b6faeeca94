import { ALPINE } from '../support/markup.js';
import { test } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';
const DATA = 'Alpine.$data($("#a"))';

for (const phase of ['waiting', 'loading']) {
  const L = `id="a" x-data="widget" x-load="${phase === 'waiting' ? 'event(go)' : ''}" x-load-src="/widget.js"`;

  /** `early(markup, members, act)` lets the visitor act, and then starts the component. */
  const it = test.extend({
    early: ({ page, site, open, sees }, use) =>
      use(async (markup, members, act) => {
        const release = site.hold('/widget.js');
        await open(ALPINE, markup, {
          files: { '/widget.js': `export default () => ({ ${members} })` },
        });
        if (phase === 'loading') await sees(STATE).toBe('loading');
        await act();
        release();
        await page.evaluate('emit("go")');
        await sees(STATE).toBe('ready');
      }),
    typeIn: ({ page }, use) =>
      use(async (selector, text) => {
        await page.click(selector);
        await page.keyboard.type(text);
      }),
  });

  it.describe(`while ${phase}`, () => {
    it('a control named reset does no harm', async ({ early, typeIn, still }) => {
      await early(
        `<div ${L}><form><input id="t" x-model="text"><input type="reset" name="reset"></form></div>`,
        'text: ""',
        () => typeIn('#t', 'hi'),
      );
      await still(`[${DATA}.text, errors]`).toEqual(['hi', []]);
    });

    it('a file stays chosen under x-model, with no event that was not sent', async ({
      page,
      early,
      still,
    }) => {
      await early(
        `<div ${L}><input type="file" x-model="file" @change="log.push($el.files[0].name)"></div>`,
        'file: ""',
        () =>
          page.evaluate(() => {
            const transfer = new DataTransfer();
            transfer.items.add(new File(['x'], 'a.txt'));
            document.querySelector('input').files = transfer.files;
          }),
      );
      await still('[$("input").files.length, log, errors]').toEqual([1, [], []]);
    });

    it('a field that is the lazy element keeps its text', async ({ early, typeIn, still }) => {
      await early(`<textarea ${L} x-model="text"></textarea>`, 'text: ""', () =>
        typeIn('#a', 'hi'),
      );
      await still(`[${DATA}.text, $('#a').value]`).toEqual(['hi', 'hi']);
    });

    it('a field that keeps the focus gets neither blur nor change until it is left', async ({
      page,
      early,
      typeIn,
      still,
    }) => {
      await early(
        `<div ${L}><input x-model="tag" @blur="log.push('blur ' + tag)" @change="log.push('change ' + tag)"></div><p>Away</p>`,
        'tag: ""',
        () => typeIn('input', 'lar'),
      );
      await page.keyboard.type('avel');
      await still('log').toEqual([]);
      await page.click('p');
      await still('log').toEqual(['change laravel', 'blur laravel']);
    });

    it('only the radio that gains the tick gets change, which its form hears', async ({
      page,
      early,
      still,
    }) => {
      const radio = (value, more = '') =>
        `<input id="${value}" type="radio" name="size" value="${value}" x-model="size" ${more}>`;
      await early(
        `<div ${L}><form @change="log.push($event.target.id)">${radio('s', 'checked')}${radio('m')}</form></div>`,
        'size: "s"',
        () => page.click('#m'),
      );
      await still(`[log, ${DATA}.size]`).toEqual([['m'], 'm']);
    });

    // Only its driver has an input method.
    it('text that is being composed is not doubled @chromium-only @own-window', async ({
      page,
      early,
      still,
    }) => {
      const session = await page.context().newCDPSession(page);
      const compose = (text) =>
        session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });
      await early(`<div ${L}><input x-model="text"></div>`, 'text: ""', async () => {
        await page.click('input');
        await compose('に');
      });
      await compose('にほ');
      await session.send('Input.insertText', { text: '日本' });
      await still(`[${DATA}.text, $('input').value]`).toEqual(['日本', '日本']);
    });
  });
}
