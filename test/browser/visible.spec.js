import { ALPINE, documentOf, KINDS, PLAIN, SPACER } from './support/markup.js';
import { test } from './support/test.js';

const CONTENTS = { more: 'style="display: contents"', inner: '<template></template><p>text</p>' };
const pane = (inner) => `<div id="pane" style="height: 200px; overflow: auto">${inner}</div>`;
const gap = (height) => `<div style="height: ${height}px"></div>`;

for (const kind of KINDS) {
  const lazy = kind.lazy('visible');
  const PLACES = {
    'a dialog': [`<dialog>${lazy}</dialog>`, '$("dialog").showModal()'],
    'closed details': [
      `<details><summary>More</summary>${lazy}</details>`,
      '$("details").open = true',
    ],
    'a hidden tab': [`<section hidden>${lazy}</section>`, '$("section").hidden = false'],
    'a scrolling pane': [pane(SPACER + lazy), '$("#pane").scrollTop = 3000'],
    'an empty element': [SPACER + kind.lazy('visible', { inner: '' }), 'scrollTo(0, 4000)'],
    'display: contents': [SPACER + kind.lazy('visible', CONTENTS), 'scrollTo(0, 4000)'],
    'display: contents with new children': [
      SPACER + kind.lazy('visible', CONTENTS),
      '$("#a").innerHTML = "<p>new</p>"; scrollTo(0, 4000)',
    ],
    // The view is 700px high, so each starts 300px away, and ends 150px away.
    'a margin on the page': [gap(1000) + kind.lazy('visible(200)') + SPACER, 'scrollTo(0, 150)'],
    'a margin in a pane': [
      pane(gap(500) + kind.lazy('visible(200px 0)')),
      '$("#pane").scrollTop = 150',
    ],
  };

  for (const [place, [body, reveal]] of Object.entries(PLACES)) {
    const tag = /contents|margin in a pane/.test(place) ? ' @feature' : '';
    test(`${kind.name}: visible with ${place}${tag}`, async ({ page, open, sees, still }) => {
      await open(kind, body);
      await still('states').toEqual([]);
      await page.evaluate(reveal);
      await sees('[log, errors, armed()]').toEqual([['start a'], [], []]);
    });
  }
}

test('x-cloak does not hide an element from visible for ever', async ({ open, sees }) => {
  await open(ALPINE, ALPINE.lazy('visible', { more: 'x-cloak' }), {
    head: '<style>[x-cloak] { display: none }</style>',
  });
  await sees('[log, $("#a").hasAttribute("x-cloak")]').toEqual([['start a'], false]);
});

test('in a frame, visible waits for the frame to come into view', async ({
  page,
  site,
  open,
  sees,
  still,
}) => {
  site.serve({ '/frame': documentOf(PLAIN.head, PLAIN.lazy('visible')) });
  await open(PLAIN, `${SPACER}<iframe src="/frame"></iframe>`);
  await page.evaluate(`void Bide.when('visible', { element: frames[0].$('#a') })
    .then(() => log.push('seen from outside'))`);
  await still('[log, frames[0].states]').toEqual([[], []]);
  await page.evaluate('scrollTo(0, 4000)');
  await sees('[log, frames[0].log]').toEqual([['seen from outside'], ['start a']]);
});
