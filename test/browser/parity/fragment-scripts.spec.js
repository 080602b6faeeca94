// Inserted markup and its assets, beside the page's own scripts and libraries.
import { PLAIN, script } from '../support/markup.js';
import { test } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';
const lazy = (more = '') => `<div id="a" data-bide data-bide-html="/part" ${more}></div>`;
const inline = (word, attributes = '') => `<script ${attributes}>log.push('${word}')</script>`;

test('defer and inline modules come last, and nothing waits for async', async ({
  site,
  open,
  sees,
}) => {
  const release = site.hold('/advert.js');
  const part = [
    '<script defer src="/embed.js"></script><script async src="/advert.js"></script>',
    inline('module', 'type="module"'),
    '<script defer src="/last.js"></script>',
    inline('settings'),
  ];
  const files = Object.fromEntries(
    ['embed', 'advert', 'last'].map((name) => [`/${name}.js`, `log.push('${name}')`]),
  );
  await open(PLAIN, lazy(), { files: { ...files, '/part': part.join('') } });
  await sees(`[${STATE}, log]`).toEqual(['ready', ['settings', 'embed', 'module', 'last']]);
  release();
  await sees('log.at(-1)').toBe('advert');
});

test('an inline module breaks no policy that allows it', async ({ open, sees, still }) => {
  const head = `<script>addEventListener('securitypolicyviolation', () => log.push('refused'))</script>
    <meta http-equiv="content-security-policy" content="script-src 'self' 'unsafe-inline' 'unsafe-eval'">`;
  await open(PLAIN, lazy(), { head, files: { '/part': inline('module', 'type="module"') } });
  await sees(STATE).toBe('ready');
  await still('log').toEqual(['module']);
});

for (const library of ['htmx-2/dist/htmx.js', 'htmx.org/dist/htmx.js']) {
  test(`hx-get works in a fragment, with ${library}`, async ({ page, open, sees }) => {
    await open(PLAIN, lazy().replace('data-bide ', 'data-bide="load then timer(50)" '), {
      head: script(`/node_modules/${library}`),
      files: { '/part': '<button hx-get="/more">More</button>', '/more': 'Got' },
    });
    await sees(STATE).toBe('ready');
    await page.click('button');
    await sees('$("button").textContent').toBe('Got');
  });
}

for (const [before, focused] of [
  ['', 'field'],
  ['<button>Close</button>', 'field'],
  ['<input id="own">', 'own'],
]) {
  test(`autofocus in an open dialog with ${before || 'nothing else'} leaves the focus in #${focused}`, async ({
    page,
    open,
    sees,
  }) => {
    const body = `<dialog>${before}${lazy().replace('data-bide ', 'data-bide="event(go)" ')}</dialog>`;
    await open(PLAIN, body, { files: { '/part': '<input id="field" autofocus>' } });
    await page.evaluate('$("dialog").showModal(), emit("go")');
    await sees(`[${STATE}, document.activeElement.id]`).toEqual(['ready', focused]);
  });
}

test('a stylesheet that was taken out of the head comes back', async ({ page, open, sees }) => {
  const element = (id) => `<p id="${id}" data-bide="event(${id})" data-bide-assets="/a.css"></p>`;
  await open(PLAIN, element('a') + element('b'), { files: { '/a.css': 'p { order: 7 }' } });
  await page.evaluate('emit("a")');
  await sees(STATE).toBe('ready');
  await page.evaluate('$("link[rel=stylesheet]").remove(), emit("b")');
  await sees('[$("#b").dataset.bideState, getComputedStyle($("#b")).order]').toEqual([
    'ready',
    '7',
  ]);
});

test('a script that the page has is not run again', async ({ open, sees }) => {
  await open(PLAIN, '<p id="a" data-bide data-bide-assets="/library.js"></p>', {
    head: script('/library.js'),
    files: { '/library.js': 'log.push("library")' },
  });
  await sees(`[${STATE}, log]`).toEqual(['ready', ['library']]);
});
