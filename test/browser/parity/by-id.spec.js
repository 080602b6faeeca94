// Triggers that watch another element than their own.
import { ALPINE, KINDS, PLAIN, SPACER } from '../support/markup.js';
import { test } from '../support/test.js';

const OPENER = '<button id="open" onclick="log.push(\'click\')"><b>Open</b></button>';
const OTHER = '<button id="opened" onclick="log.push(\'other\')">Other</button>';

for (const kind of KINDS) {
  for (const when of ['interaction(#open)', 'interaction(#open, click)', 'hover(#open)']) {
    test(`${kind.name}: ${when} holds the click on that element until the start`, async ({
      page,
      site,
      open,
      sees,
      still,
    }) => {
      const release = site.hold('/widget.js');
      await open(kind, OTHER + kind.lazy(when) + OPENER, { head: '<script>clock.stop()</script>' });
      await page.click('#a');
      await page.click('#opened');
      await still('[states, log]').toEqual([[], ['other']]);
      await page.click('b');
      await sees('states').toEqual(['a loading']);
      await still('log').toEqual(['other']);
      release();
      await sees('[log, errors, armed()]').toEqual([['other', 'start a', 'click'], [], []]);
    });
  }

  test(`${kind.name}: the element may come later, and be replaced`, async ({
    page,
    open,
    sees,
    still,
  }) => {
    const lazy = kind.lazy('visible(#end 100px)') + kind.lazy('interaction(#open)', { id: 'b' });
    await open(kind, `${lazy}<main></main>${SPACER}<footer></footer>`);
    await page.evaluate(`$('footer').innerHTML = '<p id="end">End</p>'`);
    await still('states').toEqual([]);
    await page.evaluate((html) => {
      $('#end').remove();
      $('main').innerHTML = `<p id="end">End</p>${html}`;
    }, OPENER);
    await sees('log').toEqual(['start a']);
    await page.click('b');
    await sees('[log, errors, armed()]').toEqual([['start a', 'start b', 'click'], [], []]);
  });
}

test('a button elsewhere opens a lazy dialog the first time', async ({ page, open, sees }) => {
  const dialog = `<dialog x-data="widget" x-load="interaction(#open)" x-load-src="/widget.js"
    @open.window="$el.showModal()">Hello</dialog>`;
  await open(ALPINE, `<button id="open" x-data @click="$dispatch('open')">Open</button>${dialog}`);
  await page.click('#open');
  await sees('$("dialog").open').toBe(true);
});

test('commandfor opens it once its module has run @chromium-only', async ({ page, open, sees }) => {
  const dialog = `<dialog id="a" data-bide="interaction(#open)" data-bide-src="/widget.js"
    onbeforetoggle="log.push('open')">Hello</dialog>`;
  await open(PLAIN, `<button id="open" commandfor="a" command="show-modal">Open</button>${dialog}`);
  await page.click('#open');
  await sees('log').toEqual(['start a', 'open']);
});

test('a click is held whichever trigger has woken the element, but not in what it only looks at', async ({
  page,
  site,
  open,
  sees,
  still,
}) => {
  const release = site.hold('/widget.js');
  await open(PLAIN, PLAIN.lazy('visible(#opened) || interaction(#open)') + OTHER + OPENER, {
    head: '<script>clock.stop()</script>',
  });
  await sees('states').toEqual(['a loading']);
  await page.click('#opened');
  await page.click('b');
  await still('log').toEqual(['other']);
  release();
  await sees('log').toEqual(['other', 'start a', 'click']);
});

test('a hidden dialog waits for the element that it names', async ({ open, still }) => {
  const more = 'x-show="isOpen" style="display: none"';
  await open(ALPINE, `${ALPINE.lazy('visible(#end)', { more })}${SPACER}<p id="end">End</p>`);
  await still('states').toEqual([]);
});
