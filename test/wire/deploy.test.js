import { describe, expect, test } from 'vitest';
import { hostOf, html, ORIGIN, postTo, raw, visit } from './client.js';

const showing = (data, more) => ({
  data: () => structuredClone(data),
  render() {
    return html`<div>${raw(JSON.stringify(this.data))}</div>`;
  },
  ...more,
});
const dataIn = ({ html: markup }) => JSON.parse(/>(.*)</.exec(markup)[1]);
const open = async (definition, options) => {
  const host = hostOf({ Page: definition }, options);
  return { host, page: await visit(host, 'Page') };
};

describe('state', () => {
  const DATA = {
    id: 1,
    idea: '',
    user: { role: { name: '' }, name: '' },
    rows: [{ id: 1, text: '' }],
    list: [1, 2],
  };
  const locked = ['id', 'user.role', 'rows.*.id', 'list.1'];

  test.each([
    ...[
      'id',
      'user',
      'user.role',
      'user.role.name',
      'user.role.new',
      'rows',
      'rows.0',
      'rows.1',
      'rows.0.id',
    ].map((path) => [path, 'x', 400]),
    ['list.0', '__rm__', 400],
    ...['idea', 'user.name', 'rows.0.text', 'list.0'].map((path) => [path, 'x', 200]),
  ])('with locks, setting %s to %s gives %i', async (path, value, status) => {
    const { page } = await open(showing(DATA, { locked }));
    expect((await page.send([], { [path]: value })).status).toBe(status);
  });

  test('a lock on nothing is an error, and an unknown member is reported', async () => {
    await expect(open(showing(DATA, { locked: ['user.rol'] }))).rejects.toThrow(
      'locked names "user.rol"',
    );
    const { host } = await open(showing(DATA, { lockd: ['id'] }));
    expect(host.faults).toEqual([expect.stringContaining('unknown member "lockd"')]);
  });

  test('methods and actions are on this, and a page can call only the actions', async () => {
    const methods = {
      double() {
        return this.data.id * 2;
      },
    };
    const actions = {
      inner() {
        return this.double();
      },
      outer() {
        return this.actions.inner() + 1;
      },
    };
    const { page } = await open(showing(DATA, { methods, actions }));
    expect((await page.send([['outer']])).returns).toEqual([3]);
    expect((await page.send([['double']])).status).toBe(400);
  });

  test('what cannot be serialised is named to onError alone', async () => {
    const { host, page } = await open(
      showing(
        {},
        {
          actions: {
            spoil() {
              this.data.secret = new Map();
            },
          },
        },
      ),
    );
    const { status, text } = await page.send([['spoil']]);
    expect([status, /secret|Map/.test(text), host.faults]).toEqual([
      500,
      false,
      [expect.stringMatching(/secret.*Map/)],
    ]);
  });

  test('data that no update could carry is reported at render, and maxBodySize lifts the limit', async () => {
    const large = showing({ text: '"'.repeat(300_000) });
    const { host, page } = await open(large);
    expect([host.faults, (await page.send()).status]).toEqual([
      [expect.stringMatching(/1200\d{3} bytes/)],
      413,
    ]);
    const roomy = await open(large, { maxBodySize: 2e6 });
    expect([(await roomy.page.send()).status, roomy.host.faults]).toEqual([200, []]);
  });
});

describe('lazy components', () => {
  test('an undefined param takes its default', async () => {
    const Page = showing(
      { days: 0 },
      {
        mount({ days = 30, range: { to = 1 } }) {
          this.data.days = days + to;
        },
      },
    );
    const page = await visit(hostOf({ Page }), 'Page', {
      lazy: true,
      params: { days: undefined, range: { to: undefined } },
    });
    expect(dataIn(await page.send([['__lazyLoad', page.lazyArgument]]))).toEqual({ days: 31 });
  });

  test('those in one request mount side by side, and fail alone', async () => {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const MOUNTS = {
      waits: () => gate,
      fails: () => Promise.reject(Error('hunter2')),
      opens: open,
    };
    const host = hostOf({ Page: showing({}, { mount: ({ role }) => MOUNTS[role]() }) });
    const pages = await Promise.all(
      Object.keys(MOUNTS).map((role) => visit(host, 'Page', { lazy: true, params: { role } })),
    );
    const response = await postTo(host, {
      components: pages.map((page) => page.entry([['__lazyLoad', page.lazyArgument]])),
    });
    const { components } = await response.json();
    expect(components.map(({ effects }) => 'html' in effects)).toEqual([true, false, true]);
    expect([components[1].snapshot, host.faults]).toEqual([pages[1].snapshot, ['hunter2']]);
    expect(JSON.stringify(components)).not.toContain('hunter2');
  });
});

describe('across a deploy', () => {
  test('a component that is gone gives 419', async () => {
    const { page } = await open(showing({}));
    expect((await page.send([], {}, { to: hostOf({}) })).status).toBe(419);
  });

  test('new defaults arrive at any depth, and what was deleted stays so', async () => {
    const { page } = await open(showing({ filter: { text: '', old: 1, range: { from: 1 } } }));
    await page.send([], { 'filter.text': 'a', 'filter.old': '__rm__' });
    const to = hostOf({
      Page: showing({
        filter: { text: '', old: 1, range: { from: 0, to: 9 }, sort: { by: 'name' } },
      }),
    });
    expect(dataIn(await page.send([], {}, { to })).filter).toEqual({
      text: 'a',
      range: { from: 1, to: 9 },
      sort: { by: 'name' },
    });
  });

  test('new defaults arrive where nothing was deleted', async () => {
    const { page } = await open(showing({ filter: {} }));
    const to = hostOf({ Page: showing({ filter: { text: 'a' } }) });
    expect(dataIn(await page.send([], {}, { to }))).toEqual({ filter: { text: 'a' } });
  });

  test('an older secret is accepted, and the first signs', async () => {
    const { page } = await open(showing({}), { secret: 'old' });
    const statusWith = async (secret) =>
      (await page.send([], {}, { to: hostOf({ Page: showing({}) }, { secret }) })).status;
    expect([
      await statusWith('new'),
      await statusWith(['new', 'old']),
      await statusWith('new'),
    ]).toEqual([419, 200, 200]);
    for (const secret of [[], ['new', undefined]])
      expect(() => hostOf({}, { secret })).toThrow('needs a secret');
  });
});

describe('routes', () => {
  const startUpload = async (options, path, origin = ORIGIN) => {
    const { host, page } = await open(showing({ photo: '' }), options);
    const body = JSON.stringify({ components: [page.entry([['_startUpload', 'photo', []]])] });
    const headers = { 'content-type': 'application/json', origin };
    const response = await host.fetch(
      new Request(ORIGIN + path, { method: 'POST', body, headers }),
    );
    return response.ok
      ? (await response.json()).components[0].effects.dispatches[0].params.url.split('?')[0]
      : response.status;
  };
  const publicUrl = 'https://shop.test/app/wire/';

  test.each([
    [{ publicUrl }, '/wire/update', 'https://shop.test', '/app/wire/upload'],
    [{ publicUrl }, '/app/wire/update', 'https://shop.test', '/app/wire/upload'],
    [{ publicUrl }, '/wire/update', 'https://other.test', 403],
    [{ base: '/café/wire' }, '/caf%c3%a9/wire/update', ORIGIN, '/caf%C3%A9/wire/upload'],
    [{ base: '/' }, '/update', ORIGIN, '/upload'],
  ])('with %j, %s from %s', async (options, path, origin, expected) => {
    expect(await startUpload(options, path, origin)).toBe(expected);
  });

  test('a publicUrl that is no URL is refused', () => {
    expect(() => hostOf({}, { publicUrl: 'shop.test' })).toThrow('expected a publicUrl');
  });
});
