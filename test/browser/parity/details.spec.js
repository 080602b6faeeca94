import { ALPINE, KINDS, PLAIN } from '../support/markup.js';
import { test } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';

test("a component's own aria-busy stays", async ({ open, sees, still }) => {
  await open(ALPINE, ALPINE.lazy('', { more: ':aria-busy="true"' }));
  await sees(STATE).toBe('ready');
  await still('$("#a").getAttribute("aria-busy")').toBe('true');
});

test('so does one that a module sets while it starts', async ({ open, sees, still }) => {
  await open(PLAIN, PLAIN.lazy(''), {
    files: {
      '/widget.js':
        'export default async (element) => { await settle(); element.ariaBusy = "true" }',
    },
  });
  await sees(STATE).toBe('ready');
  await still('$("#a").getAttribute("aria-busy")').toBe('true');
});

test('an element is busy until the scripts of its fragment have run', async ({
  site,
  open,
  sees,
  still,
}) => {
  const release = site.hold('/part.js');
  await open(PLAIN, '<div id="a" data-bide data-bide-html="/part.html"></div>', {
    files: { '/part.html': '<p>Part</p><script src="/part.js"></script>', '/part.js': '' },
  });
  await sees('$("#a p")?.textContent').toBe('Part');
  await still('$("#a").getAttribute("aria-busy")').toBe('true');
  release();
  await sees(`[${STATE}, $("#a").getAttribute("aria-busy")]`).toEqual(['ready', null]);
});

for (const kind of KINDS) {
  test(`${kind.name}: an attribute whose value is its name is bare`, async ({ open, sees }) => {
    await open(kind, kind.lazy(kind.attribute));
    await sees('[log, errors]').toEqual([['start a'], []]);
  });

  test(`${kind.name}: the page's first lazy element may be made by setAttribute`, async ({
    page,
    open,
    sees,
  }) => {
    await open(kind, '<div id="a"></div>');
    await page.evaluate((markup) => {
      const { attributes } = new Range().createContextualFragment(markup).firstChild;
      for (const { name, value } of attributes)
        document.querySelector('#a').setAttribute(name, value);
    }, kind.lazy('idle'));
    await sees('[log, errors]').toEqual([['start a'], []]);
  });

  test(`${kind.name}: a timer over 2^31 ms waits`, async ({ open, sees, still }) => {
    await open(kind, kind.lazy('timer(2147483648)') + kind.lazy('timer(20)', { id: 'b' }));
    await sees('log').toContain('start b');
    await still('log').toEqual(['start b']);
  });
}

test('addResourceToBody settles beside an onload attribute', async ({ page, open, sees }) => {
  await open(PLAIN, '', { files: { '/lib.js': '' } });
  await page.evaluate(
    `void Bide.addResourceToBody('/lib.js', { attributes: { onload: 'log.push("onload")' } }).then(() => log.push('settled'))`,
  );
  await sees('log.toSorted()').toEqual(['onload', 'settled']);
});
