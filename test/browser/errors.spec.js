import { alpine, ALPINE, BIDE, KINDS, PLAIN, PLUGIN } from './support/markup.js';
import { expect, html, test, WIRE } from './support/wire.js';

const onInit = (code) =>
  `<script>document.addEventListener('async-alpine:init', () => { ${code} })</script>`;
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const STATES = '[...document.querySelectorAll("p")].map((p) => p.dataset.bideState)';

for (const kind of KINDS) {
  test(`${kind.name}: a bad expression names the code, and what would be right`, async ({
    open,
    sees,
  }) => {
    const slips = ['timer()', 'visible(200 px)', 'visible and idle', 'visible, idle'];
    await open(kind, slips.map((when, id) => kind.lazy(when, { id })).join(''));
    await sees('errors').toEqual(
      matching(
        /widget.* a time .*timer\(500ms\).* in "timer\(\)" @0/,
        /widget.* lengths in px or %.*visible\(200px\).* in "visible\(200 px\)" @1/,
        /widget.* operators &&, \|\| and then at position 8 .*@2/,
        /widget.* operators &&, \|\| and then at position 7 .*@3/,
      ),
    );
  });

  test(`${kind.name}: a broken module is named, with what is wrong`, async ({
    page,
    open,
    sees,
  }) => {
    const files = {
      '/syntax.js': 'export default () => {{',
      '/object.js': 'export default { init() {} }',
      '/throws.js': 'throw (window.thrown = new RangeError("too far"))',
      '/text.js': 'throw "just text"',
    };
    const names = ['syntax', 'object', 'throws', 'text'];
    await open(kind, names.map((name) => kind.lazy('event(never)', { id: name, name })).join(''), {
      files,
    });
    const failureOf = (id) =>
      page.evaluate(`load($('#${id}')).catch((error) => [error.name, error === window.thrown])`);
    expect(await failureOf('syntax')).toEqual(['SyntaxError', false]);
    await failureOf('object');
    expect(await failureOf('throws')).toEqual(['RangeError', true]);
    await failureOf('throws');
    await failureOf('text');
    const THROWS = /^Bide: expected a working module from \/throws\.js, but got: too far @/;
    await sees('errors').toEqual(
      matching(
        /\/syntax\.js/,
        /found an object, but expected a function .*"default" in \/object\.js/,
        THROWS,
        THROWS,
        /\/text\.js, but got: just text/,
      ),
    );
  });

  test(`${kind.name}: a 404 gives the URL as written`, async ({ page, site, open, sees }) => {
    const printed = [];
    page.on('console', (message) => printed.push(message.text()));
    await open(kind, kind.lazy('').replace('/widget.js', 'parts/gone.js?v=2'));
    await sees('failures').toEqual([
      {
        url: `${site.origin}/parts/gone.js?v=2`,
        cause: expect.stringMatching(/ parts\/gone\.js\?v=2,.*gone\.js\?v=2$/),
      },
    ]);
    expect(printed.join()).not.toMatch(/[?&]bide/);
    expect(site.requests('/parts/gone.js').map(({ url }) => url.split('?')[1])).toEqual([
      'v=2',
      'v=2&bide=1',
      'v=2&bide=2',
      'v=2&bide=3',
    ]);
  });
}

test("an error from the page's own code is logged as it is, with its file", async ({
  page,
  open,
  sees,
}) => {
  const head = `<script>const show = console.error;
    console.error = (...parts) => { log.push(parts[2]); show(...parts) }</script>`;
  await open(PLAIN, PLAIN.lazy(''), {
    head,
    files: { '/widget.js': 'export default () => { throw "oops" }' },
  });
  await sees('[errors, log]').toEqual([['oops @a'], ['in /widget.js']]);
  await expect(page.evaluate('load(null)')).rejects.toThrow('not null');
});

test('a fragment that the network drops is named', async ({ page, open, sees }) => {
  await open(PLAIN, '<p data-bide="event(go)" data-bide-html="/part"></p>', {
    files: { '/part': (response) => response.destroy() },
  });
  await page.evaluate('Bide.configure({ retries: 0 }), emit("go")');
  await sees('errors').toEqual(matching(/could not load ".*\/part"/));
});

for (const version of ['alpinejs-3.14.0', 'alpinejs']) {
  const kind = { ...ALPINE, head: PLUGIN + alpine(version) };

  test(`${version}: a component that is nowhere is an error, until it is registered`, async ({
    page,
    open,
    sees,
  }) => {
    const slips = ['chrat', 'chrat({ max: 1 })', 'Chrat.bar()', 'price-tag', 'café', 'byId'];
    const lazy = (data, index) =>
      `<p id="${data === 'byId' ? data : index}" x-data="${data}" x-load x-text="text"></p>`;
    await open(kind, slips.map(lazy).join(''));
    await sees(STATES).toEqual(slips.map(() => 'error'));
    await sees('errors').toEqual(
      slips.map((data) => expect.stringContaining(`no component "${data.split('(')[0]}"`)),
    );
    await page.evaluate(
      'Alpine.data("chrat", () => ({ text: "found" })), load($("p")).then(() => {})',
    );
    await sees('$("p").textContent').toBe('found');
  });

  test(`${version}: any name that Alpine can find still works`, async ({ open, sees, still }) => {
    const head = `<script>
      function declared() { return { text: 'ok' } }
      const lexical = declared, space = { make: declared }, object = declared();
      class Made { text = 'ok' }
      document.addEventListener('alpine:init', () => Alpine.store('kept', declared()));
    </script>`;
    const forms = [
      ...['declared', 'declared()', 'lexical', 'lexical ()', 'space.make()', 'object', 'new Made'],
      ...[
        'outer',
        'outer.inner',
        '$store.kept',
        'window.declared()',
        'function () { return declared() }',
      ],
      ...[
        '() => declared()',
        'x => declared()',
        '{ ...declared() }',
        'Object.assign({}, declared())',
        'late',
      ],
    ];
    const lazy = (data) =>
      `<p id="${data === 'lexical' ? data : ''}" x-data="${data}" x-load x-text="text"></p>`;
    await open(
      kind,
      `<main x-data="{ outer: { text: 'ok', inner: declared() } }">${forms.slice(0, -1).map(lazy).join('')}
        <template x-for="row in [declared()]">${lazy('row')}</template>
        ${ALPINE.lazy('', { inner: lazy('late') })}
      </main>`,
      { head, files: { '/widget.js': 'export default () => ({ late: { text: "ok" } })' } },
    );
    await sees(STATES).toEqual([...forms, 'row'].map(() => 'ready'));
    await still('[$("main").innerText.replace(/\\s/g, ""), errors]').toEqual([
      'ok'.repeat(forms.length + 1),
      [],
    ]);
  });
}

test('the CSP build of Alpine reports an unknown component once', async ({ open, sees, still }) => {
  await open({ head: PLUGIN + alpine('@alpinejs/csp') }, '<p x-data="chrat" x-load></p>');
  await sees(STATES).toEqual(['error']);
  await still('errors').toEqual(matching(/no component "chrat"/));
});

test('a loader that fails on a name gives the name', async ({ open, sees }) => {
  const names = ['throws', 'rejects', 'nothing', 'data'];
  await open(ALPINE, names.map((name) => `<p x-data="${name}" x-load></p>`).join(''), {
    head: onInit(`const loaders = {
        rejects: () => Promise.reject(new DOMException('no')), nothing() {}, data: () => ({ open: true }) };
      Alpine.asyncAlias((name) => loaders[name]())`),
  });
  await sees(STATES).toEqual(names.map(() => 'error'));
  await sees('errors.sort()').toEqual(
    matching(
      /loader for "rejects", but got: no/,
      /loader for "throws", but got: .*not a function/,
      /found "true", but expected a function .* loader for "data"/,
      /found "undefined", but expected a module .* loader for "nothing"/,
    ),
  );
});

const OURS = 'errors.filter((each) => each.includes("Bide"))';
const moduleWith = (code) => `<script type="module">
  import Alpine from '/node_modules/alpinejs/dist/module.esm.js';
  import bide from '/dist/alpine.js';
  ${code}</script>`;

for (const [slip, [head, advice, more]] of Object.entries({
  "the plugin's script after Alpine's": [alpine() + PLUGIN, /script before Alpine's/],
  'the same, with x-ignore': [alpine() + PLUGIN, /script before Alpine's/, 'x-ignore'],
  "the whole script after Alpine's": [alpine() + BIDE, /script before Alpine's/],
  'the script after a bundled Alpine': [
    moduleWith('Alpine.start()') + BIDE,
    /script before Alpine's/,
  ],
  'the plugin after the start': [
    moduleWith('Alpine.start(); Alpine.plugin(bide)'),
    /before Alpine.start/,
  ],
  'an Alpine that the script cannot find': [
    PLUGIN + moduleWith('Alpine.start()'),
    /Set window.Alpine/,
  ],
})) {
  test(`${slip} is reported`, async ({ open, still }) => {
    await open({ head }, ALPINE.lazy('event(never)', { more }));
    await still(OURS).toEqual([expect.stringMatching(/wrong order/)]);
    await still(OURS).toEqual(matching(advice));
  });
}

test('an order that does no harm is not reported', async ({ open, still }) => {
  const waiting = ALPINE.lazy('event(never)');
  for (const [head, body] of [
    [alpine() + BIDE, '<p x-data></p>'],
    [PLUGIN + alpine() + BIDE, waiting],
    [BIDE + moduleWith('Alpine.plugin(bide); Alpine.start()') + PLUGIN, waiting],
    [
      moduleWith('window.Alpine = Alpine; addEventListener("load", Alpine.start)') + PLUGIN,
      waiting,
    ],
  ]) {
    await open({ head }, body);
    await still('errors').toEqual([]);
  }
});

test("the wire script after Alpine's is reported if markup uses $wire", async ({ wire, still }) => {
  const Uses = { render: () => html`<div x-data><b @click="$wire.save()">save</b></div>` };
  await wire({ Uses }, { head: alpine() + WIRE });
  await still(OURS).toEqual(matching(/wrong order: Alpine started without \$wire/));
  const Other = { render: () => html`<div x-data><b wire:click="save">save</b></div>` };
  await wire({ Other }, { head: alpine() + WIRE });
  await still('errors').toEqual([]);
});

for (const [slip, markup, setUp, code, advice] of [
  [
    'a name with a hyphen',
    ALPINE.lazy('', { name: 'price-tag' }),
    '',
    ALPINE.module(),
    /camelCase/,
  ],
  [
    'a promise in place of a loader',
    '<p x-data="chart" x-load></p>',
    "Alpine.asyncData('chart', import('/price-tag.js'))",
    ALPINE.module(),
    /promise: write \(\) => import\(\.\.\.\)/,
  ],
  [
    'CommonJS',
    ALPINE.lazy('').replace('widget.js', 'price-tag.js'),
    '',
    'module.exports = 1',
    /CommonJS/,
  ],
  [
    'a loose media query',
    '<p x-load="media (max-height: 500px) and (orientation: landscape)"></p>',
    '',
    '',
    /media\(\(\.\.\.\) and \(\.\.\.\)\)/,
  ],
]) {
  test(`${slip} gets its own advice`, async ({ open, sees }) => {
    await open(ALPINE, markup, { head: onInit(setUp), files: { '/price-tag.js': code } });
    await sees('errors').toEqual(matching(advice));
  });
}
