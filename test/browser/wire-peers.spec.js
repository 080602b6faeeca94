import { documentOf } from './support/markup.js';
import { expect, html, STOCK, test, WIRE } from './support/wire.js';

test('the stock Livewire 3 client drives the host', async ({ page, wire, sees }) => {
  const Child = {
    data: () => ({ heard: 0, label: '' }),
    lazy: true,
    listeners: {
      added({ count }) {
        this.data.heard = count;
      },
    },
    render() {
      return html`<div><i>${this.data.label} ${this.data.heard}</i></div>`;
    },
  };
  const List = {
    data: () => ({
      draft: { text: '' },
      items: [[1, null], { s: 1 }],
      picks: ['a', 'b'],
      file: '',
    }),
    actions: {
      add() {
        this.dispatch('added', { count: this.data.items.push(this.data.draft.text) });
        this.data.draft.text = '';
      },
    },
    render() {
      const { items, picks, file } = this.data;
      return html`<div>
        <output>${JSON.stringify([items, picks, file && file.getSize()])}</output>
        <form wire:submit="add"><input id="text" wire:model="draft.text" /></form>
        <input id="a" type="checkbox" value="a" wire:model="picks" /><input
          type="file"
          wire:model="file"
        />
        ${this.wire('Child', { params: { label: 'heard' } })}
      </div>`;
    },
  };
  const { faults } = await wire({ List, Child }, { head: STOCK });
  await sees('$("i")?.textContent').toBe('heard 0');
  await page.click('#a');
  await page.fill('#text', 'pear');
  await page.keyboard.press('Enter');
  await sees('[$("i").textContent, $("#text").value]').toEqual(['heard 3', '']);
  await page.setInputFiles('[type=file]', {
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('abc'),
  });
  await sees('[$("output").value, errors]').toEqual(['[[[1,null],{"s":1},"pear"],["b"],3]', []]);
  expect(faults).toEqual([]);
});

const attribute = (value) => JSON.stringify(value).replaceAll('"', '&quot;');

/** Stands in for another server: one component, and a reply that changes nothing. */
const openOn = async ({ page, site }, { uri, snapshot, root = '', inner, head = '', effects }) => {
  const bodies = [];
  site.serve({
    '/': documentOf(
      head + WIRE.replace('defer', `data-csrf="TOKEN" data-update-uri="${uri}" defer`),
      `<div wire:id="k" wire:effects="[]" wire:snapshot="${attribute(snapshot)}" ${root}>${inner}</div>`,
    ),
    async [uri](response, request) {
      let text = '';
      for await (const chunk of request) text += chunk;
      bodies.push({ ...JSON.parse(text), header: request.headers['x-livewire'] });
      const components = [{ snapshot: JSON.stringify(snapshot), effects }];
      response.end(JSON.stringify({ components }));
    },
  });
  await page.goto(site.origin);
  return bodies;
};

const FIELDS = `<input id="name" wire:model.defer="user.name"><input id="map" wire:model.defer="map.key">
  <input id="a" type="checkbox" value="a" wire:model.defer="tags"><button wire:click="save(1)">go</button>`;

const edit = async (page) => {
  await page.fill('#name', 'Bo');
  await page.fill('#map', 'v');
  await page.click('#a');
  await page.click('button');
};

test("the client speaks Livewire's dialect", async ({ page, site }) => {
  const tuple = (value) => [value, { s: 'arr' }];
  const snapshot = {
    data: { user: tuple({ name: 'Al' }), map: tuple([]), tags: tuple(['a', 'b']) },
    memo: { id: 'k', name: 'form', children: [], errors: [] },
    checksum: 'x',
  };
  const head = '<meta name="csrf-token" content="META">';
  const bodies = await openOn(
    { page, site },
    { uri: '/livewire/update', snapshot, inner: FIELDS, head },
  );
  await edit(page);
  await expect
    .poll(() => bodies)
    .toEqual([
      {
        _token: 'META',
        header: '',
        components: [
          {
            snapshot: JSON.stringify(snapshot),
            updates: { 'user.name': 'Bo', map: { key: 'v' }, 'tags.0': 'b', 'tags.1': '__rm__' },
            calls: [{ path: '', method: 'save', params: [1] }],
          },
        ],
      },
    ]);
});

test("the client speaks CBWIRE's dialect", async ({ page, site }) => {
  const bodies = await openOn(
    { page, site },
    {
      uri: '/cbwire/update',
      snapshot: {
        data: { user: { name: 'Al' }, map: {}, tags: ['a', 'b'], rows: [{ s: 'x' }, { s: 'y' }] },
        memo: {
          id: 'k',
          name: 'Form',
          children: [],
          isolate: false,
          lazyLoaded: false,
          lazyIsolated: true,
        },
      },
      root: 'x-intersect="$wire._lazyMount(&#039;QUJD&#039;)"',
      inner: 'wait',
      effects: {
        html: `\n<!-- form --><div wire:id="k">${FIELDS}<input id="row" wire:model="rows.1.s"></div>`,
      },
    },
  );
  await expect(page.locator('#row')).toHaveValue('y');
  await edit(page);
  await expect
    .poll(() => bodies)
    .toMatchObject([
      { _token: 'TOKEN', components: [{ calls: [{ method: '_lazyMount', params: ['QUJD'] }] }] },
      { components: [{ calls: [{ method: 'save' }] }] },
    ]);
  expect(bodies[1].components[0].updates).toEqual({
    user: { name: 'Bo' },
    map: { key: 'v' },
    'tags.0': 'b',
    'tags.1': '__rm__',
  });
});

test('a post that is redirected to a page goes there', async ({ page, site }) => {
  const snapshot = { data: {}, memo: { id: 'k', name: 'form', children: [] } };
  await openOn(
    { page, site },
    { uri: '/u', snapshot, inner: '<button wire:click="save">go</button>' },
  );
  site.serve({
    '/u': (response) => response.writeHead(302, { location: '/login' }).end(),
    '/login': '<h1>Log in</h1>',
  });
  await page.click('button');
  await expect(page.locator('h1')).toHaveText('Log in');
});
