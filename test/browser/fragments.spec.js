import { ALPINE, BIDE, MORPH, PLAIN, SPACER, alpine, script } from './support/markup.js';
import { startSite } from './support/server.js';
import { expect, test } from './support/test.js';

const slot = (url = '/part', when = '', id = 'a') =>
  `<div id="${id}" data-bide="${when}" data-bide-html="${url}">wait</div>`;
const TEXT = '$("#a").textContent';
const send = (body, type) => (response) =>
  response.writeHead(200, { 'content-type': type }).end(body);
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

test("a fragment is parsed in its element's context", async ({ open, sees }) => {
  await open(
    PLAIN,
    `<table><tbody data-bide data-bide-html="/rows"></tbody></table>
    <select data-bide data-bide-html="/options"></select><svg data-bide data-bide-html="/shapes"></svg>`,
    {
      files: {
        '/rows': '<tr><td>1<tr><td>2',
        '/options': '<option>one<option selected>two',
        '/shapes': '<circle r="5"/><script>log.push("svg")</script>',
      },
    },
  );
  await sees(
    '[$("tbody").rows.length, $("select").value, $("circle")?.r?.baseVal.value, log]',
  ).toEqual([2, 'two', 5, ['svg']]);
});

for (const [encoding, route] of Object.entries({
  'the header': send(Buffer.from('café', 'latin1'), 'text/html; charset="ISO-8859-1"'),
  'a meta': send(Buffer.from('<meta charset="windows-1252">café', 'latin1'), 'text/html'),
  'a UTF-16 mark': send(Buffer.from('\ufeffcafé', 'utf16le'), 'text/html; charset=utf-8'),
  'a UTF-8 mark': send('\ufeffcafé', 'text/html; charset=iso-8859-1'),
  nothing: send('café', 'text/html'),
  'an unknown name': send('café', 'text/html; charset=nonsense'),
})) {
  test(`a fragment's charset comes from ${encoding}`, async ({ open, sees }) => {
    await open(PLAIN, slot(), { files: { '/part': route } });
    await sees(TEXT).toBe('café');
  });
}

const SCRIPTS = {
  '/part': `<script>log.push(1)</script><script src="/two.js"></script><script src="/missing.js"></script>
    <script type="application/json" src="/never.js">{}</script><script nomodule src="/never.js"></script>
    <script>log.push(3)</script><script type="module" src="/four.js"></script><script>log.push(5)</script>
    <script type="module">window.inline = true</script>`,
  '/two.js': 'log.push(2)',
  '/four.js': 'log.push(4)',
};

test('its scripts run once, in order, before the module', async ({ open, sees, still }) => {
  await open(PLAIN, PLAIN.lazy('', { more: 'data-bide-html="/part"' }), { files: SCRIPTS });
  await sees('states.length').toBe(2);
  await still('[log, window.inline]').toEqual([[1, 2, 3, 4, 5, 'start a'], true]);
});

test('lazy and Alpine markup inside comes alive', async ({ open, sees }) => {
  await open({ ...PLAIN, head: BIDE + alpine() }, slot(), {
    files: {
      '/part': `<p x-data="local" x-text="text"></p><script>Alpine.data('local', () => ({ text: 'alive' }))</script>
        ${PLAIN.lazy('', { id: 'b' })}${ALPINE.lazy('', { id: 'c', name: 'other' })}${slot('/inner', '', 'd')}`,
      '/other.js': ALPINE.module(),
      '/inner': 'inner',
    },
  });
  await sees('[$("p")?.textContent, log.sort(), $("#d")?.textContent, errors]').toEqual([
    'alive',
    ['start b', 'start c'],
    'inner',
    [],
  ]);
});

test('one request serves however much scrolling, and a slow one delays no other', async ({
  page,
  site,
  open,
  sees,
}) => {
  const release = site.hold('/part');
  await open(PLAIN, SPACER + slot('/part', 'visible') + slot('/quick', 'visible', 'b'), {
    files: { '/part': 'slow', '/quick': 'quick' },
  });
  for (const top of [4000, 0, 4000, 0, 4000]) await page.evaluate(`scrollTo(0, ${top}), settle()`);
  await sees(`[${TEXT}, $('#b').textContent]`).toEqual(['wait', 'quick']);
  release();
  await sees(TEXT).toBe('slow');
  expect(site.count('/part')).toBe(1);
});

test('a prefetched fragment is not fetched again', async ({ page, site, open, sees, still }) => {
  await open(PLAIN, slot('/part', 'event(go)').replace('>', ' data-bide-prefetch>'), {
    files: { '/part': 'here' },
  });
  await expect.poll(() => site.count('/part')).toBe(1);
  await still(TEXT).toBe('wait');
  await page.evaluate('emit("go")');
  await sees(TEXT).toBe('here');
  expect(site.count('/part')).toBe(1);
});

test('removal aborts the request quietly', async ({ page, site, open, still }) => {
  site.hold('/part');
  await open(PLAIN, slot());
  await expect.poll(() => site.count('/part')).toBe(1);
  await page.evaluate('$("#a").remove()');
  await expect.poll(() => site.requests('/part')[0].response.destroyed).toBe(true);
  await still('[errors, states, armed()]').toEqual([[], ['a loading'], []]);
});

test('a server error is retried', async ({ site, open, sees }) => {
  site.fail('/part', 2, 503);
  await open(PLAIN, slot(), { files: { '/part': 'here' } });
  await sees(`[${TEXT}, errors]`).toEqual(['here', []]);
});

const TEMPLATE =
  '<div id="a" data-bide="event(go)"><template data-bide-content><b>here</b><script>log.push("ran")</script></template></div>';

test('a template stays inert until its expression is met', async ({ page, open, sees, still }) => {
  await open(PLAIN, TEMPLATE);
  await still('[!!$("b"), log]').toEqual([false, []]);
  await page.evaluate('emit("go")');
  await sees('[!!$("b"), !!$("template"), log]').toEqual([true, false, ['ran']]);
});

for (const [content, html] of Object.entries({
  fragment: slot('/part', 'event(go)'),
  template: TEMPLATE,
})) {
  for (const morph of ['Alpine.morph', 'Idiomorph.morph']) {
    test(`a ${content} outlasts ${morph} to its placeholder`, async ({
      page,
      open,
      sees,
      still,
    }) => {
      await open(PLAIN, html, {
        head: script('/node_modules/idiomorph/dist/idiomorph.js') + MORPH + alpine(),
        files: { '/part': '<b>here</b><script>log.push("ran")</script>' },
      });
      await page.evaluate('emit("go")');
      await sees('states.length').toBe(2);
      await page.evaluate(`void ${morph}($('#a'), ${JSON.stringify(html)})`);
      await still('[$("#a").innerText, $("#a").dataset.bideState, log, errors]').toEqual([
        'here',
        'ready',
        ['ran'],
        [],
      ]);
    });
  }
}

test('a snapshot taken while loading loads again', async ({ page, site, open, sees }) => {
  const release = site.hold('/part');
  await open(PLAIN, slot(), { files: { '/part': 'here' } });
  await sees('states').toEqual(['a loading']);
  await page.evaluate('document.body.innerHTML += ""');
  release();
  await sees(`[${TEXT}, errors]`).toEqual(['here', []]);
});

for (const [fault, [files, status, path, cause]] of Object.entries({
  'a 404': [{}, 404, '/part', 'status 2xx'],
  'a redirect to a login page': [
    { '/part': redirect('/login'), '/login': '\n<!-- hi --><!DOCTYPE html><form>' },
    200,
    '/login',
    'whole page',
  ],
  'a body over 10 MB': [{ '/part': 'x'.repeat(10 * 1024 * 1024 + 1) }, 200, '/part', '10 MB'],
})) {
  test(`${fault} leaves the placeholder`, async ({ site, open, sees }) => {
    await open(PLAIN, slot(), { files });
    await sees('failures').toEqual([
      { status, url: site.origin + path, cause: expect.stringContaining(cause) },
    ]);
    await sees(TEXT).toBe('wait');
    expect(site.count('/part')).toBe(1);
  });
}

test('a fragment that includes itself stops', async ({ site, open, sees }) => {
  await open(PLAIN, slot(), {
    files: {
      '/part': slot('/other', '', 'b'),
      '/other': slot('/again', '', 'c'),
      '/again': redirect('/part'),
    },
  });
  await sees('failures').toEqual([
    { status: 200, url: `${site.origin}/part`, cause: expect.stringContaining('includes itself') },
  ]);
  await sees('[$("#c").textContent, states.at(-1)]').toEqual(['wait', 'c error']);
});

test('another origin is refused unless configured', async ({ page, open, sees }) => {
  const other = await startSite();
  const url = `${other.origin}/part`;
  other.serve({
    '/part': (response) =>
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end('far'),
  });
  await open(PLAIN, slot(url) + slot('/hop', 'event(go)', 'b'), {
    files: { '/hop': redirect(url) },
  });
  await sees('failures').toEqual([{ url, cause: expect.stringContaining('fragmentOrigins') }]);
  expect(other.count('/part')).toBe(0);
  await page.evaluate('emit("go")');
  await sees('[failures[1]?.url, $("#b").textContent]').toEqual([url, 'wait']);
  await page.evaluate(
    `Bide.configure({ fragmentOrigins: ['${other.origin}'] }), load($('#a')).then(() => {})`,
  );
  await sees(TEXT).toBe('far');
  other.close();
});

for (const [name, [policy, settings]] of Object.entries({
  'a nonce CSP': [`script-src 'nonce-abc'; style-src 'nonce-abc'`, `{ nonce: 'abc' }`],
  'Trusted Types': [
    `require-trusted-types-for 'script'`,
    `{ trustedTypesPolicy: trustedTypes.createPolicy('site', { createHTML: String, createScript: String, createScriptURL: String }) }`,
  ],
})) {
  test(`fragments, templates, assets and modules work under ${name}`, async ({
    page,
    site,
    sees,
  }) => {
    const html = `<!doctype html><script nonce="abc" src="/probe.js"></script>
      <script nonce="abc" src="/dist/bide.umd.js"></script><script nonce="abc">Bide.configure(${settings})</script>
      ${PLAIN.lazy('', { more: 'data-bide-html="/part" data-bide-assets="/red.css /zero.js"' })}
      <p data-bide><template data-bide-content><script nonce="abc">window.stamped = true</script></template></p>`;
    site.serve({
      ...SCRIPTS,
      '/part': `${SCRIPTS['/part']}<style>#a { width: 9px }</style>`,
      '/widget.js': PLAIN.module(),
      '/zero.js': 'log.push(0)',
      '/red.css': '#a { color: red }',
      '/': (response) => response.writeHead(200, { 'content-security-policy': policy }).end(html),
    });
    await page.goto(site.origin);
    await sees('[log, errors, window.stamped]').toEqual([[0, 1, 2, 3, 4, 5, 'start a'], [], true]);
    await sees('[getComputedStyle($("#a")).color, $("#a").offsetWidth]').toEqual([
      'rgb(255, 0, 0)',
      9,
    ]);
  });
}
