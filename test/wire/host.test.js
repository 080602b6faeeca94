import { describe, expect, test } from 'vitest';
import { createHost } from '../../dist/wire-host.js';
import { attributeOf, hostOf, html, ORIGIN, postTo, raw, visit } from './client.js';

const basket = (ran = [], more) => ({
  data: () => ({ items: ['a', 'b', 'c'], user: { name: '' }, note: '' }),
  mount(params) {
    ran.push('mount');
    this.data.owner = params.owner;
  },
  actions: {
    add(item) {
      ran.push('add');
      return this.data.items.push(item);
    },
    async crash() {
      throw Error('the password is hunter2');
    },
  },
  render() {
    return html`<div>${raw(JSON.stringify(this.data))}</div>`;
  },
  ...more,
});
const dataIn = ({ html: markup }) => JSON.parse(/>(.*)</.exec(markup)[1]);
const nested = (levels) => JSON.parse(`${'['.repeat(levels)}${']'.repeat(levels)}`);

test('updates come before calls, and any host with the secret can serve them', async () => {
  const page = await visit(hostOf({ Basket: basket() }), 'Basket', {
    params: { owner: `<'"&lt;` },
  });
  const updates = {
    'items.0': 'x',
    'items.1': '__rm__',
    'items.2': '__rm__',
    'user.age': 3,
    note: '__rm__',
  };
  const to = hostOf({ Basket: async () => ({ default: basket() }) });
  const reply = await page.send(
    [
      ['add', 'y'],
      ['add', [1, null]],
    ],
    updates,
    { to },
  );
  expect(reply.returns).toEqual([2, 3]);
  const data = {
    items: ['x', 'y', [1, null]],
    user: { name: '', age: 3 },
    note: '__rm__',
    owner: `<'"&lt;`,
  };
  expect(dataIn(reply)).toEqual(data);
  expect(dataIn(await page.send())).toEqual(data);
});

test('a server has no default secret', () => {
  for (const secret of [undefined, '']) {
    expect(() => createHost({ components: {}, secret })).toThrow('needs a secret');
  }
});

test('with no mount, params set the data of their names', async () => {
  const host = hostOf({ Basket: basket([], { mount: undefined }) });
  expect(await host.wire('Basket', { params: { note: 'hi', other: 1 } })).toContain(
    '"note":"hi"}</div>',
  );
});

describe('is refused before anything runs', () => {
  const withEntry = (change) => (entry) => [entry, { ...entry, ...change(entry) }];
  const calling = (method, ...params) => withEntry(() => ({ calls: [{ method, params }] }));
  const updating = (updates) => withEntry(() => ({ updates }));
  const CASES = {
    'an edited snapshot': [
      419,
      withEntry(({ snapshot }) => ({ snapshot: snapshot.replace('"a"', '"z"') })),
    ],
    'a snapshot with no checksum': [419, withEntry(() => ({ snapshot: '{}' }))],
    'forged lazy params': [419, calling('__lazyLoad', btoa('{}'))],
    ...Object.fromEntries(
      ['render', 'mount', 'constructor', 'toString', '__proto__', '$refresh'].map((method) => [
        `a call of ${method}`,
        [400, calling(method)],
      ]),
    ),
    'an event that it does not hear': [400, calling('__dispatch', 'add', {})],
    ...Object.fromEntries(
      [
        'owner',
        '__proto__.x',
        'user.__proto__.x',
        'user.constructor.prototype.x',
        'items.length',
        'items.9999999999',
        'note.x',
        '',
      ].map((path) => [`an update of "${path}"`, [400, updating({ [path]: 1 })]]),
    ),
    'a value with __proto__': [400, updating({ user: JSON.parse('{"__proto__":{"x":1}}') })],
    'a value that is too deep': [400, updating({ note: nested(33) })],
    'a path that is too deep': [400, updating({ [`user${'.a'.repeat(32)}`]: 1 })],
    'a body over 1 MB': [413, updating({ note: 'é'.repeat(500_001) })],
    '201 components': [413, (entry) => Array(201).fill({ ...entry, calls: [] })],
    '201 calls': [413, (entry) => [{ ...entry, calls: Array(201).fill(entry.calls[0]) }]],
    'an entry of another shape': [400, withEntry(() => ({ calls: [null] }))],
    'no components': [400, () => undefined],
  };
  test.each(Object.entries(CASES))('%s', async (_, [status, componentsOf]) => {
    const ran = [];
    const host = hostOf({ Basket: basket(ran) });
    const entry = (await visit(host, 'Basket')).entry([['add', 1]]);
    const response = await postTo(host, { components: componentsOf(entry) });
    expect([response.status, ran, host.faults, {}.x]).toEqual([status, ['mount'], [], undefined]);
  });

  test.each([
    [{ origin: 'http://other.test' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: ORIGIN, 'sec-fetch-site': 'same-site' }, 403],
    [{ 'content-type': 'text/plain' }, 415],
    [{ origin: 'https://localhost' }, 200],
    [{ origin: 'https://behind-a-proxy.test', 'sec-fetch-site': 'same-origin' }, 200],
  ])('or not, with the headers %j', async (headers, status) => {
    const page = await visit(hostOf({ Basket: basket() }), 'Basket');
    expect((await page.send([], {}, { headers })).status).toBe(status);
  });

  test('a snapshot of another secret', async () => {
    const page = await visit(hostOf({ Basket: basket() }), 'Basket');
    const to = hostOf({ Basket: basket() }, { secret: 'another' });
    expect((await page.send([], {}, { to })).status).toBe(419);
  });

  test('a body that never ends, is not JSON, or is deeper than the stack', async () => {
    const host = hostOf({});
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65536)) });
    const bodies = [endless, '{', '['.repeat(200_000) + ']'.repeat(200_000)];
    const responses = await Promise.all(bodies.map((body) => postTo(host, body)));
    expect(responses.map(({ status }) => status)).toEqual([413, 400, 400]);
  });

  test('another route or method', async () => {
    const host = hostOf({}, { base: '/app/' });
    const statusOf = async (path) => (await host.fetch(new Request(ORIGIN + path))).status;
    expect(await Promise.all(['/app/update', '/wire/update'].map(statusOf))).toEqual([405, 404]);
  });
});

test('an error goes to onError, and not to the client', async () => {
  const host = hostOf({ Basket: basket() });
  const page = await visit(host, 'Basket');
  const { status, text } = await page.send([['crash']]);
  expect([status, host.faults]).toEqual([500, ['the password is hunter2']]);
  expect(text).not.toMatch(/hunter2|\.js/);
  expect((await page.send([['<img>']])).text).not.toContain('<');
});

describe('a lazy component', () => {
  test('mounts once, with its own params, and only then takes calls', async () => {
    const ran = [];
    const host = hostOf({ Basket: basket(ran) });
    const options = { lazy: true, params: { owner: { name: 'Zoë', tags: [] } } };
    const [page, other] = [
      await visit(host, 'Basket', options),
      await visit(host, 'Basket', options),
    ];
    expect(page.markup).toMatch(/^<div [^>]*><\/div>$/);
    expect((await page.send([['add', 1]])).status).toBe(409);
    expect((await page.send([['__lazyLoad', other.lazyArgument]])).status).toBe(419);
    expect((await page.send([['__lazyLoad', btoa(page.snapshot)]])).status).toBe(419);
    expect(ran).toEqual([]);
    for (let time = 0; time < 2; time++) {
      const reply = await page.send([['__lazyLoad', page.lazyArgument]]);
      expect(dataIn(reply).owner).toEqual(options.params.owner);
    }
    expect(ran).toEqual(['mount']);
  });

  const loop = {};
  loop.again = loop;
  test.each([
    [{ onSave() {} }, 'params.onSave cannot be serialised: it is a function'],
    [{ list: [1, new Date()] }, 'params.list.1 cannot be serialised: it is a Date'],
    [{ size: NaN }, 'params.size cannot be serialised: it is NaN'],
    [{ big: 1n }, 'params.big cannot be serialised: it is a bigint'],
    [{ loop }, 'params.loop.again cannot be serialised: it contains itself'],
  ])('refuses a param by name: %#', async (params, message) => {
    const host = hostOf({ Basket: basket() });
    await expect(host.wire('Basket', { lazy: true, params })).rejects.toThrow(message);
  });

  test("needs its placeholder's root tag", async () => {
    const host = hostOf({ Basket: basket([], { lazy: true, placeholder: () => html`<p></p>` }) });
    const page = await visit(host, 'Basket');
    expect(await page.send([['__lazyLoad', page.lazyArgument]])).toEqual({
      status: 500,
      text: 'Bide: the root of Basket is div, but that of its placeholder is p',
    });
  });
});

test.each([
  [() => raw('<p></p><p></p>'), 'one root element'],
  [() => raw('text'), 'one root element'],
  [() => raw('<div><div></div>'), 'one root element'],
  [() => '<p></p>', 'must return html'],
  [
    function () {
      return this.wire('Good');
    },
    'a root element of its own',
  ],
  [
    function () {
      return html`<p>${this.wire('Bad')}</p>`;
    },
    'nested over 32 levels',
  ],
  [
    function () {
      return html`<p>${[1, 1].map((key) => this.wire('Good', { key }))}</p>`;
    },
    'with one key',
  ],
  [
    function () {
      return this.redirect(' javascript:alert(1)');
    },
    'a redirect needs',
  ],
  [undefined, 'must be defineWire'],
])('a faulty render is named: %#', async (render, message) => {
  const host = hostOf({ Bad: { render }, Good: { render: () => html`<b></b>` } });
  await expect(host.wire('Bad')).rejects.toThrow(message);
});

test('a root is found past comments, quotes and scripts', async () => {
  const inner = `title='a>b' b="</div>"><!-- </div> --><script>"</div>"</script><div></div></DIV>`;
  const host = hostOf({ Odd: { render: () => raw(`\n<!-- <p> --><div ${inner}\n<!-- end -->`) } });
  const markup = await host.wire('Odd', { key: 3 });
  expect([markup.slice(0, 14), markup.endsWith(inner), attributeOf(markup, 'wire:key')]).toEqual([
    '<div wire:id="',
    true,
    '3',
  ]);
});

test('a child is mounted once, and then stands as a stub', async () => {
  const ran = [];
  const Parent = {
    data: () => ({ keys: [1] }),
    render() {
      return html`<main>${this.data.keys.map((key) => this.wire('Basket', { key }))}</main>`;
    },
  };
  const page = await visit(hostOf({ Parent, Basket: basket(ran) }), 'Parent');
  const [[, id]] = Object.values(JSON.parse(page.snapshot).memo.children);
  const { html: markup } = await page.send([], { keys: [2, 1] });
  expect([markup.endsWith(`<div wire:id="${id}"></div></main>`), ran.length]).toEqual([true, 2]);
  await page.send([], { keys: [] });
  expect(JSON.parse(page.snapshot).memo.children).toEqual([]);
});

test('a failed import is tried again', async () => {
  let tries = 0;
  const host = hostOf({
    Basket: async () => (tries++ ? basket() : Promise.reject(Error('offline'))),
  });
  await expect(host.wire('Basket')).rejects.toThrow('offline');
  await Promise.all([host.wire('Basket'), host.wire('Basket')]);
  expect(tries).toBe(2);
});
