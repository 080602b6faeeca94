// What `livewire.umd.js` does by default, beside Livewire's own client.
import {
  bideTest,
  button,
  DATA,
  expect,
  forBothClients,
  LIVEWIRE,
  showing,
} from './support/livewire.js';
import { STOCK, UPDATE } from './support/wire.js';

const COUNTER = showing({ count: 0 }, button('add'), {
  actions: { add: (data) => void data.count++ },
});
const answerWith = (site, status, body, type = 'text/html') =>
  site.serve({
    [UPDATE]: (response) => response.writeHead(status, { 'content-type': type }).end(body),
  });

forBothClients((test) => {
  test('a model waits unless it is live, even with a debounce', async ({
    page,
    livewire,
    sees,
  }) => {
    const fields = ['', '.debounce.10ms', '.live', '.lazy', '.blur'].map(
      (modifiers, index) => `<input id="f${index}" wire:model${modifiers}="f${index}">`,
    );
    const { posts } = await livewire({
      Page: showing({ f0: '', f1: '', f2: '', f3: '', f4: '' }, fields.join('')),
    });
    await page.fill('#f0', 'a');
    await page.fill('#f1', 'b');
    await page.evaluate('settle()');
    await page.fill('#f2', 'c');
    await sees(`${DATA}.f2`).toBe('c');
    // Firefox gives no `change` for text that a driver filled in.
    await page.locator('#f3').pressSequentially('d');
    await page.keyboard.press('Enter');
    await sees(`${DATA}.f3`).toBe('d');
    await page.fill('#f4', 'e');
    await page.click('output');
    await sees(`${DATA}.f4`).toBe('e');
    expect(posts.flat().map(({ updates }) => updates)).toEqual([
      { f0: 'a', f1: 'b', f2: 'c' },
      { f3: 'd' },
      { f4: 'e' },
    ]);
  });

  test('a form is locked while it is sent, and free after a failure too', async ({
    page,
    site,
    livewire,
    sees,
  }) => {
    const form = `<form wire:submit="save"><input><select></select><input type="checkbox"><input readonly>
      <p wire:ignore><input></p><button type="button"></button><button id="save">Save</button></form>`;
    await livewire({ Page: showing({}, form) });
    const LOCKS =
      '[...$("form").elements].map((each) => +!!(each.disabled || each.readOnly)).join("")';
    for (const failures of [0, 1]) {
      site.fail(UPDATE, failures);
      const release = site.hold(UPDATE);
      await page.evaluate('settle()');
      await page.click('#save');
      await sees(LOCKS).toBe('1111001');
      release();
      await sees(LOCKS).toBe('0001000');
    }
  });

  test('a 500 shows its page, which Escape closes', async ({ page, site, livewire, sees }) => {
    await livewire({ COUNTER });
    answerWith(site, 500, '<!doctype html><h1>It broke</h1>');
    await page.click('#add');
    await sees(
      '$("#livewire-error iframe")?.contentDocument.querySelector("h1")?.textContent',
    ).toBe('It broke');
    await page.keyboard.press('Escape');
    await sees('$("#livewire-error")').toBe(null);
  });

  test('a 419 offers to reload', async ({ page, site, livewire }) => {
    await livewire({ COUNTER });
    answerWith(site, 419, 'Expired');
    await page.evaluate('void (confirm = (question) => /expired/.test(question))');
    await Promise.all([page.waitForEvent('load'), page.click('#add')]);
    expect(site.count('/')).toBe(2);
  });
});

bideTest(
  'an error that is text is shown as text, and a dump beside its reply',
  async ({ page, site, livewire, sees }) => {
    const dump = '<pre>Dumped</pre><script>Sfdump("id")</script>';
    const add = function (data) {
      data.count++;
      this.response.write(`<script>Sfdump = () => {}</script>${dump}`);
    };
    await livewire({ Page: { ...COUNTER, actions: { add } } });
    await page.click('#add');
    await sees(DATA).toEqual({ count: 1 });
    await sees('$("iframe").contentDocument.body?.innerText').toBe('Dumped');
    await page.getByText('Close').click();

    answerWith(site, 400, 'No <b>such</b> path', 'text/plain');
    await page.click('#add');
    await sees('$("iframe")?.contentDocument.body?.innerText').toBe('No <b>such</b> path');
  },
);

for (const [order, tail] of [
  ['before', STOCK + LIVEWIRE],
  ['after', LIVEWIRE + STOCK],
]) {
  bideTest(`it gives way to the stock client ${order} it`, async ({ page, livewire, sees }) => {
    const head = `<script>document.addEventListener('livewire:init', () => log.push(typeof Livewire.start))</script>`;
    const { calls } = await livewire({ COUNTER }, { head, tail });
    await page.click('#add');
    await sees(DATA).toEqual({ count: 1 });
    await sees('[log, errors.filter((each) => /Bide/.test(each))]').toEqual([
      ['function'],
      [expect.stringContaining('inject_assets')],
    ]);
    expect(calls()).toEqual([['add']]);
  });
}

bideTest(
  'what stays out is logged once, with the client that has it',
  async ({ page, livewire, sees }) => {
    const markup = `<p wire:island="a" wire:transition></p><p wire:island="b" wire:sort="move"></p>
    <input type="file" wire:model="photo">`;
    const toS3 = { name: 'upload:generatedSignedUrlForS3', params: { name: 'photo' }, self: true };
    const Page = showing({ photo: null }, markup, {
      memo: { islands: [{ name: 'a' }] },
      effects: { slots: ['a'] },
      actions: { _startUpload: () => ({ dispatches: [toS3] }) },
    });
    const { calls } = await livewire({ Page });
    await page.evaluate(`void Livewire.hook('message.sent', () => {})`);
    await page.setInputFiles('input', {
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('a'),
    });
    await expect.poll(() => calls().at(-1)?.[0]).toBe('_uploadErrored');
    const lacking = (name) => `Bide: ${name} is not supported. It needs Livewire's own client`;
    const logged = [
      'an island',
      'wire:island',
      'wire:transition',
      'wire:sort',
      'the hook "message.sent"',
      'uploading to S3',
    ];
    await sees('errors').toEqual([
      lacking('the effect "slots"'),
      expect.stringContaining("this page is Livewire 4's"),
      ...logged.map(lacking),
      'Bide: no upload URL for "photo"',
    ]);
  },
);

bideTest(
  'with no Alpine, only what must be evaluated fails, and says so',
  async ({ page, livewire, sees }) => {
    const markup = `<b wire:text="count"></b><i wire:show="!count">None</i>${button('add')}${button('add(count)', 'other')}`;
    const effects = { scripts: { a: '<script>log.push(1)</script>' }, url: { count: {} } };
    const head = `<script>for (const step of ['init', 'initialized', 'navigated'])
    document.addEventListener('cbwire:' + step, () => log.push(step + ' ' + cbwire.all().length))</script>`;
    await livewire(
      { Page: showing({ count: 0 }, markup, { effects, actions: COUNTER.actions }) },
      { head, tail: LIVEWIRE },
    );
    const SHOWN = '[$("b").textContent, !!$("i").offsetWidth, location.search]';
    await page.click('#add');
    await sees(SHOWN).toEqual(['1', false, '?count=1']);
    await page.evaluate('Livewire.first().count = 0');
    await sees(SHOWN).toEqual(['0', true, '']);
    await sees('[log, errors.map((each) => each.split(". ")[0])]').toEqual([
      ['init 0', 'initialized 1', 'navigated 1'],
      ['Bide: @script needs Alpine', 'Bide: wire:click="add(count)" needs Alpine'],
    ]);
  },
);
