import { ALPINE, KINDS, PLAIN } from '../support/markup.js';
import { expect, test } from '../support/test.js';

const centreOf = (selector) => {
  const { x, y, width, height } = window.root.querySelector(selector).getBoundingClientRect();
  return [x + width / 2, y + height / 2];
};

for (const kind of KINDS) {
  const start = kind === ALPINE ? 'Alpine.initTree(root.firstChild)' : 'Bide.start(root)';

  for (const mode of ['open', 'closed']) {
    const it = test.extend({
      inShadow: ({ page, open }, use) =>
        use(async (markup, options) => {
          await open(kind, '<div id="host"></div>', options);
          await page.evaluate(`window.root = $('#host').attachShadow({ mode: '${mode}' });
            root.innerHTML = ${JSON.stringify(`<section>${markup}</section>`)}; void ${start}`);
        }),
      at: ({ page }, use) => use((selector) => page.evaluate(centreOf, selector)),
    });

    it.describe(`${kind.name}, ${mode} shadow root`, () => {
      it('nested elements start in order, and stop when the host goes', async ({
        page,
        inShadow,
        sees,
        still,
      }) => {
        const inner = kind.lazy('visible', { id: 'b' }) + kind.lazy('event(never)', { id: 'c' });
        await inShadow(kind.lazy('', { inner }));
        await sees('log').toEqual(['start a', 'start b']);
        await page.evaluate('$("#host").remove()');
        await still('[log.slice(2).sort(), armed(), errors]').toEqual([
          ['stop a', 'stop b'],
          [],
          [],
        ]);
      });

      it('its events reach the document', async ({ inShadow, sees }) => {
        await inShadow(kind.lazy(''));
        await sees('states').toEqual(['host loading', 'host ready']);
      });

      it('an element that is added or removed later is seen', async ({ page, inShadow, sees }) => {
        await inShadow(kind.lazy(''));
        await sees('log').toEqual(['start a']);
        await page.evaluate(`root.firstChild.innerHTML = '${kind.lazy('', { id: 'b' })}'`);
        await sees('log').toEqual(['start a', 'stop a', 'start b']);
      });

      it('hover sees a pointer that comes from a sibling', async ({
        page,
        inShadow,
        at,
        sees,
        still,
      }) => {
        await inShadow(`<p>Sibling</p>${kind.lazy('hover')}`);
        await page.mouse.move(...(await at('p')));
        await still('log').toEqual([]);
        await page.mouse.move(...(await at('#a')));
        await sees('log').toEqual(['start a']);
      });

      it('a submit is held', async ({ page, site, inShadow, at, sees }) => {
        const release = site.hold('/widget.js');
        const handler =
          'element.onsubmit = (event) => { event.preventDefault(); log.push(event.target.item.value) }';
        await inShadow(kind.lazy('interaction', { inner: '<form><input name="item"></form>' }), {
          files: { '/widget.js': kind.module(handler) },
        });
        await page.mouse.click(...(await at('input')));
        await page.keyboard.type('tea');
        await page.keyboard.press('Enter');
        release();
        await sees('[log, location.search]').toEqual([['start a', 'tea'], '']);
      });
    });
  }

  test(`${kind.name}: a shadow root inside a waiting element waits for it`, async ({
    page,
    open,
    sees,
    still,
  }) => {
    await open(kind, kind.lazy('event(go)', { inner: '<div id="host"></div>' }));
    await page.evaluate(`window.root = $('#host').attachShadow({ mode: 'closed' });
      root.innerHTML = '${kind.lazy('', { id: 'b' })}'; void ${start}`);
    await still('log').toEqual([]);
    await page.evaluate('emit("go")');
    await sees('log').toEqual(['start a', 'start b']);
  });
}

test('props are found in the shadow root first, and then in the document', async ({
  page,
  open,
}) => {
  const json = (id, where) => `<script id="${id}" type="application/json">"${where}"</script>`;
  const inner = `${json('near', 'shadow')}<p data-props-id="near"></p><p data-props-id="far"></p>`;
  await open(
    PLAIN,
    `${json('near', 'document')}${json('far', 'document')}<div id="host"><template shadowrootmode="open">${inner}</template></div>`,
  );
  const props = await page.evaluate(
    '[...$("#host").shadowRoot.querySelectorAll("p")].map(Bide.props)',
  );
  expect(props).toEqual(['shadow', 'document']);
});
