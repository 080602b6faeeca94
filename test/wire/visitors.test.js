// What a visitor's text, updates and requests must not be able to do.
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { attributeOf, hostOf, html, ORIGIN, postTo, visit } from './client.js';

const firstOf = (markup) => JSDOM.fragment(String(markup)).firstChild;
const EMPTY = () => html`<div></div>`;

test("an update changes no object of the server's", async () => {
  const cached = { banner: 'Hello', tags: ['a', 'b'] };
  const Page = {
    data: () => ({ site: {} }),
    lazy: true,
    mount() {
      this.data.site = cached;
    },
    render() {
      return html`<div>${this.data.site.banner}</div>`;
    },
  };
  const page = await visit(hostOf({ Page }), 'Page');
  const reply = await page.send([['__lazyLoad', page.lazyArgument]], {
    'site.banner': 'Mine',
    'site.tags.0': '__rm__',
  });
  expect(reply.html).toContain('Mine');
  expect(cached).toEqual({ banner: 'Hello', tags: ['a', 'b'] });
});

test('nor one that a deploy has declared, or that an action has put there', async () => {
  const cached = { banner: 'Hello' };
  const page = await visit(hostOf({ Page: { render: EMPTY } }), 'Page');
  const to = hostOf({ Page: { data: () => ({ site: cached }), render: EMPTY } });
  expect((await page.send([], { 'site.banner': 'Mine' }, { to })).status).toBe(200);
  expect(cached).toEqual({ banner: 'Hello' });
});

test('two paths to one object do not get round a lock', async () => {
  const Page = {
    data: () => ({ user: {}, draft: {} }),
    locked: ['user'],
    lazy: true,
    mount() {
      this.data.user = this.data.draft = { role: 'guest' };
    },
    render() {
      return html`<div>${this.data.user.role} ${this.data.draft.role}</div>`;
    },
  };
  const page = await visit(hostOf({ Page }), 'Page');
  const reply = await page.send([['__lazyLoad', page.lazyArgument]], { 'draft.role': 'admin' });
  expect(reply.html).toContain('guest admin');
});

const guarded = (ran) => ({
  data: () => ({ note: 'secret' }),
  mount() {
    this.redirect('/login?a=1&b');
  },
  actions: { wipe: () => ran.push('wipe') },
  render: () => html`<div>secret</div>`,
});

test('a redirect in mount sends nothing that it guards, then or later', async () => {
  const ran = [];
  const Outer = {
    render() {
      return html`<main>${this.wire('Page')}</main>`;
    },
  };
  const host = hostOf({ Page: guarded(ran), Outer });
  const page = await visit(host, 'Page');
  expect(page.markup).not.toContain('secret');
  expect(JSON.parse(attributeOf(page.markup, 'wire:effects'))).toEqual({
    redirect: '/login?a=1&b',
  });
  expect((await page.send([['wipe']])).status).toBe(409);
  expect(JSON.stringify(await page.send())).not.toContain('secret');
  expect(await host.wire('Outer')).toMatch(/^(?!.*secret).*login/s);
  expect(ran).toEqual([]);
});

test('a lazy component that redirects stays unloaded', async () => {
  const ran = [];
  const page = await visit(hostOf({ Page: { ...guarded(ran), lazy: true } }), 'Page');
  const reply = await page.send([['__lazyLoad', page.lazyArgument], ['wipe']]);
  expect([reply.redirect, reply.html]).toEqual(['/login?a=1&b', undefined]);
  expect((await page.send([['wipe']])).status).toBe(409);
  expect(ran).toEqual([]);
});

test.each(['%22);alert(1);//', '100%', '22', 'a%5Cb'])(
  '%s stays text in a javascript: URL',
  (text) => {
    const scriptOf = (markup) =>
      firstOf(markup)
        .getAttribute('href')
        .replace(/%[\da-f]{2}/gi, decodeURIComponent);
    const json = JSON.stringify(text);
    expect(scriptOf(html`<a href="javascript:f(${json})"></a>`)).toBe(`javascript:f(${json})`);
    expect(scriptOf(html`<a href="javascript:f(9%${text})"></a>`)).toBe(`javascript:f(9%${text})`);
  },
);

test.each([
  ['javascript', 'colon;alert(1)'],
  ['javascript', '#58;alert(1)'],
  ['', '#106;avascript:alert(1)'],
  ['java', 'Tab;script:alert(1)'],
])('%s and %s spell no scheme around an ampersand', (one, other) =>
  expect(firstOf(html`<a href="${one}&${other}"></a>`).getAttribute('href')).toBe(
    `${one}&${other}`,
  ),
);

test.each([
  () => html`<svg><animate attributeName="href" values="${'#a;javascript:alert(1)'}" /></svg>`,
  () => html`<svg><animate attributeName="href" values="/a;${' javascript:alert(1)'}" /></svg>`,
  () => html`<a href="${'javascript'}&#58;${'alert(1)'}"></a>`,
  () => html`<a href="${'javascript'}&colon;${'alert(1)'}"></a>`,
  () => html`<a href="${`${' '.repeat(50)}javascript:alert(1)`}"></a>`,
])('text cannot make a script of a URL, case %#', (build) => expect(build).toThrow(/javascript:/));

test('false leaves nothing beside other text, and stays where it is a value', () => {
  // prettier-ignore
  const { attributes } = firstOf(html`<p class="tab ${false} is-${false} a${false}" aria-expanded="${false}"
    title="Save${false}" style="top:0;${false}" x-data="{ a: b || ${false} }" href="?on=${false}" data-on=${false} ></p>`);
  expect([...attributes].map(({ value }) => value)).toEqual([
    'tab  is-false a',
    'false',
    'Save',
    'top:0;',
    '{ a: b || false }',
    '?on=false',
    'false',
  ]);
  expect(firstOf(html`<p class="${false}"></p>`).className).toBe('');
});

test.each(['textarea-count', 'style-guide', 'script-view'])(
  '%s is an ordinary element',
  async (tag) => {
    const render = () => html`<div><${tag}></${tag}></div>`;
    const nested = () => html`<${tag}><div><textarea></div></textarea></div></${tag}>`;
    const between = () =>
      html`<div><div><${tag}></${tag}></div><textarea></textarea><style></style><script></script></div>`;
    const host = hostOf({ A: { render }, B: { render: nested }, C: { render: between } });
    for (const name of 'ABC') expect(await host.wire(name)).toContain(tag);
  },
);

const tree = (depth, count) => ({
  data: () => ({ level: 0 }),
  render() {
    count.renders++;
    const params = { level: this.data.level + 1 };
    const children = params.level <= depth ? [0, 1].map(() => this.wire('Tree', { params })) : [];
    return html`<div>${children}</div>`;
  },
});

test('a component that nests itself twice without end is refused early', async () => {
  const count = { renders: 0 };
  await expect(hostOf({ Tree: tree(Infinity, count) }).wire('Tree')).rejects.toThrow(/32 levels/);
  await new Promise((resolve) => setTimeout(resolve));
  expect(count.renders).toBeLessThan(5000);
});

test('a large tree that ends is whole', async () => {
  const markup = await hostOf({ Tree: tree(9, { renders: 0 }) }).wire('Tree');
  expect(markup.match(/wire:id/g)).toHaveLength(1023);
});

test('a lone surrogate does not pass under the signature of U+FFFD', async () => {
  const host = hostOf({ Page: { data: () => ({ name: '\ufffd' }), render: EMPTY } });
  const page = await visit(host, 'Page');
  const entry = { ...page.entry(), snapshot: page.snapshot.replace('\ufffd', '\ud800') };
  expect((await postTo(host, { components: [entry] })).status).toBe(419);
  expect((await page.send()).status).toBe(200);
});

test('a wrong method is told the right ones', async () => {
  const ask = (path, method) => hostOf({}).fetch(new Request(ORIGIN + path, { method }));
  const head = await ask('/wire/update', 'HEAD');
  expect([head.status, head.headers.get('allow'), await head.text()]).toEqual([405, 'POST', '']);
  expect((await ask('/wire/preview', 'POST')).headers.get('allow')).toBe('GET, HEAD');
});

test.each([NaN, -1, 'a day'])('%s is refused as a quota, and reported as a lifetime', (value) => {
  expect(() => hostOf({}, { uploadsQuota: value })).toThrow('uploadsQuota');
  expect(hostOf({}, { uploadsLifetime: value }).faults).toEqual([
    expect.stringContaining('uploadsLifetime'),
  ]);
});

test('an amount may be a text', () =>
  expect(hostOf({}, { uploadsQuota: '1000', uploadsLifetime: '1000' }).faults).toEqual([]));
