import { BIDE, PLAIN, SPACER, alpine, PLUGIN } from '../support/markup.js';
import { expect, test } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';
const fragment = (when, { id = 'a', inner = 'Wait', more = '' } = {}) =>
  `<div id="${id}" data-bide="${when}" data-bide-html="/${id}.html" ${more}>${inner}</div>`;

for (const [name, head] of [
  ['Alpine', alpine()],
  ['Alpine with the plugin', PLUGIN + alpine()],
]) {
  for (const script of [
    '<script src="/lib.js"></script>',
    '<script type="module">import "/lib.js"</script>',
  ]) {
    test(`${name} starts a fragment once, after ${script}`, async ({ page, open, sees, still }) => {
      await open(PLAIN, fragment('event(go)'), {
        head,
        files: {
          '/a.html': `${script}<b x-data="picker()" x-text="word"></b>`,
          '/lib.js': `window.picker = () => ({ word: 'Picked', init() { log.push('init') } })`,
        },
      });
      await page.evaluate('emit("go")');
      await sees(STATE).toBe('ready');
      await still('[$("b").textContent, log, errors]').toEqual(['Picked', ['init'], []]);
    });
  }
}

test('a script that browsers do not run is not waited for', async ({ site, open, sees }) => {
  const kinds = [
    'type="text/plain"',
    'type="text/babel"',
    'type="text/javascript; charset=utf-8"',
    'nomodule',
    'language="vbscript"',
  ];
  const html = kinds.map((kind) => `<script ${kind} src="/never.js"></script>`).join('');
  await open(PLAIN, fragment(''), {
    files: { '/a.html': `${html}<script src=""></script><script>log.push('last')</script>` },
  });
  await sees(`[${STATE}, log]`).toEqual(['ready', ['last']]);
  expect(site.count('/never.js')).toBe(0);
});

for (const [where, html, focused] of [
  ['its twin', '<input id="other"><input id="twin" name="q">', 'twin'],
  ['autofocus', '<input id="other"><input id="chosen" autofocus>', 'chosen'],
  ['the element', '<p>Text</p>', 'a'],
]) {
  test(`focus in the placeholder goes to ${where}`, async ({ page, open, sees }) => {
    await open(PLAIN, fragment('interaction', { inner: '<input name="q">' }), {
      files: { '/a.html': html },
    });
    await page.click('input');
    await sees(`[${STATE}, document.activeElement.id]`).toEqual(['ready', focused]);
  });
}

test('autofocus is heeded, unless the visitor is in another field', async ({
  page,
  open,
  sees,
  still,
}) => {
  await open(PLAIN, fragment('event(first)') + fragment('event(second)', { id: 'b' }), {
    files: {
      '/a.html': '<input id="first" autofocus>',
      '/b.html': '<input id="second" autofocus>',
    },
  });
  await page.evaluate('emit("first")');
  await sees('document.activeElement.id').toBe('first');
  await page.evaluate('load($("#b")).then(() => {})');
  await still('document.activeElement.id').toBe('first');
});

test('declarative shadow roots are made, and their scripts run', async ({ open, sees }) => {
  const shadow = (inner) => `<div><template shadowrootmode="open">${inner}</template></div>`;
  await open(PLAIN, fragment(''), {
    files: { '/a.html': shadow(shadow('Deep<script>log.push("ran")</script>')) },
  });
  await sees('[$("#a > div")?.shadowRoot?.firstChild.shadowRoot?.firstChild.data, log]').toEqual([
    'Deep',
    ['ran'],
  ]);
});

test("a declarative shadow root at the top is the element's own", async ({ open, sees }) => {
  await open(PLAIN, fragment(''), {
    files: { '/a.html': '<template shadowrootmode="open">Inside</template>' },
  });
  await sees('$("#a").shadowRoot?.textContent').toBe('Inside');
});

test('a srcdoc frame loads a fragment from its own origin', async ({ open, sees }) => {
  const inner = (BIDE + fragment('')).replaceAll('"', '&quot;');
  await open(PLAIN, `<iframe srcdoc="${inner}"></iframe>`, { files: { '/a.html': 'Loaded' } });
  await sees('$("iframe").contentDocument.querySelector("#a")?.textContent').toBe('Loaded');
});

test.describe('an anchor', () => {
  const IN_VIEW = 'Math.abs($("#comment-9")?.getBoundingClientRect().top) < 2';
  const list = (ids) => ids.map((id) => SPACER + fragment('visible', { id })).join('') + SPACER;
  const files = {
    '/a.html': `${SPACER}<p id="comment-1">One</p>`,
    '/b.html': `${SPACER}<p id="comment-9">Nine</p>`,
    '/c.html': 'More',
  };

  test('inside a fragment is reached, and no later fragment is fetched', async ({
    site,
    open,
    sees,
  }) => {
    await open(PLAIN, list(['a', 'b', 'c']), { files, hash: '#comment-9' });
    await sees(IN_VIEW).toBe(true);
    expect(site.count('/c.html')).toBe(0);
  });

  test('is reached from a link in the page', async ({ page, open, sees }) => {
    await open(PLAIN, `<a href="#comment-9">Go</a>${list(['a', 'b'])}`, { files });
    await page.click('a');
    await sees(IN_VIEW).toBe(true);
  });

  test('leaves a visitor who has scrolled where they are', async ({
    page,
    site,
    open,
    sees,
    still,
  }) => {
    const release = site.hold('/b.html');
    await open(PLAIN, list(['a', 'b']), { files, hash: '#comment-9' });
    await sees('states').toContain('b loading');
    await page.evaluate('scrollTo(0, 300); settle()');
    release();
    await sees('states').toContain('b ready');
    await still('scrollY').toBe(300);
  });

  test('that is nowhere loads 20 fragments at most, and none that waits for more', async ({
    site,
    open,
    sees,
    still,
  }) => {
    const many = fragment('visible', { id: 'c' }).repeat(25);
    await open(PLAIN, SPACER + fragment('visible && event(open)') + many, { files, hash: '#gone' });
    await sees('states').toHaveLength(40);
    await still('states').toHaveLength(40);
    expect(site.count('/a.html')).toBe(0);
  });
});

test.describe('a reload', () => {
  const RELOAD = 'Bide.load($("#a"), { reload: true })';
  const counting = (site) => ({
    '/a.html': (response) => response.end(`v${site.count('/a.html')}`),
  });

  test('keeps the old content until the new is there, and mounts the module afresh', async ({
    page,
    site,
    open,
    sees,
  }) => {
    await open(PLAIN, fragment('', { more: 'data-bide-src="/widget.js"' }), {
      files: counting(site),
    });
    await sees(STATE).toBe('ready');
    const release = site.hold('/a.html');
    await page.evaluate(`void ${RELOAD}.then(({ textContent }) => log.push(textContent))`);
    await sees(`[${STATE}, $('#a').textContent]`).toEqual(['loading', 'v1']);
    release();
    await sees('log').toEqual(['start a', 'stop a', 'start a', 'v2']);
  });

  // Firefox sends the second request only once the first is answered.
  test('overtakes one before it @chromium-only', async ({ page, site, open, sees, still }) => {
    const responses = [];
    await open(PLAIN, fragment(''), { files: counting(site) });
    await sees(STATE).toBe('ready');
    site.serve({
      '/a.html': (response) => responses.push(response.writeHead(200)) && response.write(' '),
    });
    for (const count of [1, 2]) {
      await page.evaluate(`void ${RELOAD}`);
      await expect.poll(() => responses.length).toBe(count);
    }
    responses[0].end('older');
    await still(`[${STATE}, $('#a').textContent]`).toEqual(['loading', 'v1']);
    responses[1].end('newer');
    await sees(`[${STATE}, $('#a').textContent]`).toEqual(['ready', ' newer']);
  });

  test('that fails keeps the old content, and can be tried again', async ({
    page,
    site,
    open,
    sees,
  }) => {
    await open(PLAIN, fragment(''), { files: counting(site) });
    await sees(STATE).toBe('ready');
    site.fail('/a.html', 1, 404);
    expect(await page.evaluate(`${RELOAD}.catch(({ status }) => status)`)).toBe(404);
    await sees(`[${STATE}, $('#a').textContent]`).toEqual(['error', 'v1']);
    expect(await page.evaluate(`${RELOAD}.then(({ textContent }) => textContent)`)).toBe('v3');
  });

  test('of an element with no fragment says so', async ({ page, open }) => {
    await open(PLAIN, PLAIN.lazy(''));
    expect(await page.evaluate(`${RELOAD}.catch(({ message }) => message)`)).toContain(
      'data-bide-html',
    );
  });
});
