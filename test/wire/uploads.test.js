import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { hostOf, html, ORIGIN, visit } from './client.js';

const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452ffff', 'hex');
const png = (name = 'a.png') => new File([PNG], name, { type: 'image/png' });

let root, folder;
beforeEach(
  () => (folder = join((root = mkdtempSync(join(tmpdir(), 'bide-test-'))), 'waiting')) && undefined,
);
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});
const waiting = () => (existsSync(folder) ? readdirSync(folder) : []);

const open = async (options, more) => {
  let work;
  const Photo = {
    data: () => ({ photo: '', other: '', photos: [] }),
    actions: {
      work() {
        return work(this.data.photo, this.data);
      },
    },
    render: () => html`<div></div>`,
    ...more,
  };
  const create = () => hostOf({ Photo }, { uploadsStoragePath: folder, ...options });
  const host = create();
  const page = await visit(host, 'Photo');
  const start = async (property = 'photo', multiple = false) =>
    (await page.send([['_startUpload', property, [], multiple]])).dispatches[0].params.url;
  const post = (url, files, to = host) => {
    const body = new FormData();
    for (const file of files) body.append('files[]', file);
    return to.fetch(new Request(ORIGIN + url, { method: 'POST', body }));
  };
  return {
    ...{ host, page, start, post, create },
    async upload(file) {
      const { paths } = await (await post(await start(), [file])).json();
      return page.send([['_finishUpload', 'photo', paths, false]]);
    },
    /** Runs a function in an action, with the upload. */
    async use(given, options) {
      work = given;
      return (await page.send([['work']], {}, options)).returns?.[0];
    },
  };
};

test('each step may go to another host, and the file knows itself', async () => {
  const { page, start, post, create, use } = await open();
  const { paths } = await (await post(await start(), [png('Zoë.png')], create())).json();
  await page.send([['_finishUpload', 'photo', paths, false]], {}, { to: create() });
  const facts = await use(
    async (photo) => ({
      content: [(await photo.get()).length, await photo.getBase64(), await photo.getBase64Src()],
      kind: [photo.getSize(), photo.getMimeType(), photo.isImage()],
      meta: photo.getMeta(),
      paths: [photo.getTemporaryStoragePath(), photo.getMetaPath()],
      url: photo.getPreviewURL(),
    }),
    { to: create() },
  );
  const base64 = PNG.toString('base64');
  expect(facts.content).toEqual([18, base64, `data:image/png;base64,${base64}`]);
  expect(facts.kind).toEqual([18, 'image/png', true]);
  expect(facts.meta).toMatchObject({ version: 1, name: 'Zoë.png', size: 18 });
  expect([readFileSync(facts.paths[0]), JSON.parse(readFileSync(facts.paths[1]))]).toEqual([
    PNG,
    facts.meta,
  ]);
  const preview = await create().fetch(new Request(ORIGIN + facts.url));
  expect([preview.headers.get('content-type'), Buffer.from(await preview.arrayBuffer())]).toEqual([
    'image/png',
    PNG,
  ]);
});

test('metadata of format 1 opens, and a later format is refused by name', async () => {
  const { host, upload, use } = await open();
  await upload(png());
  const { id } = await use((photo) => photo.getMeta());
  const write = (version) =>
    writeFileSync(
      join(folder, `${id}.json`),
      `{"version":${version},"id":"${id}","name":"old.png","size":18,"type":"image/png","uploadedAt":${Date.now()}}`,
    );
  write(1);
  expect(await use((photo) => photo.getMeta().name)).toBe('old.png');
  write(2);
  await use(() => {});
  expect(host.faults).toEqual([expect.stringContaining('has format 2')]);
});

test('the default folder is private, and in the temporary one', async () => {
  vi.stubEnv('TMPDIR', root);
  const { upload, use } = await open({ uploadsStoragePath: undefined });
  await upload(png());
  const made = dirname(await use((photo) => photo.getTemporaryStoragePath()));
  expect([dirname(made), statSync(made).mode & 0o777]).toEqual([root, 0o700]);
});

test('URLs are signed and expire, as do abandoned uploads', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { host, start, post, upload, use } = await open();
  await upload(png());
  writeFileSync(join(folder, 'not-ours.txt'), '');
  const [url, preview] = [await start('other'), await use((photo) => photo.getPreviewURL())];
  const look = async (path) => (await host.fetch(new Request(ORIGIN + path))).status;
  expect((await post(url.replace('maxSize', 'maxSiz'), [png()])).status).toBe(401);
  expect(await look(preview.replace('expires=', 'expires=9'))).toBe(401);
  vi.advanceTimersByTime(25 * 3600_000);
  expect([(await post(url, [png()])).status, await look(preview)]).toEqual([401, 401]);
  expect(await use((photo) => photo)).toBe('');
  await post(await start(), [png()]);
  expect([waiting().length, waiting().includes('not-ours.txt')]).toEqual([3, true]);
});

test('a client cannot claim an upload that it was not given', async () => {
  const [mine, theirs] = [await open(), await open()];
  const { paths } = await (await theirs.post(await theirs.start(), [png()])).json();
  const [id] = paths[0].split('.');
  for (const [{ page }, property, path] of [
    [mine, 'photo', paths[0]],
    [theirs, 'other', paths[0]],
    [theirs, 'photo', id],
    [theirs, 'photo', '../../etc/passwd'],
  ]) {
    expect((await page.send([['_finishUpload', property, [path], false]])).status).toBe(403);
  }
  await mine.page.send([], { photo: [`bide-file:${id}`, { s: 'fil' }] });
  expect(await mine.use((photo) => Array.isArray(photo))).toBe(true);
});

test('several files replace a list, or are added, and can be removed', async () => {
  const { page, start, post, use } = await open();
  const names = () => use((_, { photos }) => photos.map((each) => each.getMeta().name).join());
  const send = async (files, append) => {
    const { paths } = await (
      await post(
        await start('photos', true),
        files.map((name) => png(name)),
      )
    ).json();
    return (await page.send([['_finishUpload', 'photos', paths, true, append]])).dispatches[0]
      .params;
  };
  await send(['x']);
  const { tmpFilenames } = await send(['a', 'b']);
  await send(['c'], true);
  await page.send([['_removeUpload', 'photos', tmpFilenames[0]]]);
  expect(await names()).toBe('b,c');
});

test.each([
  [{}, [new File([new Uint8Array(12 * 2 ** 20 + 1)], 'big')], 'files.0', 'over 12 MB'],
  [{ maxSize: 18 }, [png(), new File([PNG, 'x'], 'b')], 'files.1', 'over 18 bytes'],
  [{ maxFiles: 1 }, [png(), png()], 'files.1', 'at most 1'],
  [
    { types: ['image/*'] },
    [new File(['<script>'], 'a.png', { type: 'image/png' })],
    'files.0',
    'image/*',
  ],
  [
    { types: ['image/*'] },
    [new File(['<svg/>'], 'a.svg', { type: 'image/svg+xml' })],
    'files.0',
    'image/*',
  ],
])(
  'a file that breaks the rules %j gets a 422 and leaves nothing',
  async (photos, files, key, text) => {
    const { start, post } = await open({}, { uploads: { photos } });
    const response = await post(await start('photos.0', true), files);
    expect([response.status, (await response.json()).errors, waiting()]).toEqual([
      422,
      { [key]: [expect.stringContaining(text)] },
      [],
    ]);
  },
);

test.each([
  ['endless', 422, (stream) => stream.enqueue(new Uint8Array(65536))],
  ['cut short', 400, (stream) => stream.close()],
  ['dropped', 400, (stream) => stream.error(Error('reset'))],
])('an upload that is %s is stopped, and leaves nothing', async (_, status, pull) => {
  const { host, start } = await open({ uploads: { maxSize: 100_000 } });
  const head =
    '--b\r\nContent-Disposition: form-data; name="files[]"; filename="a"\r\n\r\nsome content';
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(head)), pull });
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  const init = { method: 'POST', body, headers, duplex: 'half' };
  const response = await host.fetch(new Request(ORIGIN + (await start()), init));
  expect([response.status, waiting(), host.faults]).toEqual([status, [], []]);
});

test.each([1, 2, 3, 7, 50])('a body in chunks of %i bytes arrives whole', async (size) => {
  const { host, start } = await open();
  const form = new FormData();
  for (const content of ['one\r\n--', '']) form.append('files[]', new File([content], 'a'));
  const whole = new Response(form);
  const bytes = new Uint8Array(await whole.arrayBuffer());
  let at = 0;
  const body = new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.slice(at, (at += size))) : stream.close(),
  });
  const init = { method: 'POST', body, headers: whole.headers, duplex: 'half' };
  const response = await host.fetch(new Request(ORIGIN + (await start('photos', true)), init));
  const { paths } = await response.json();
  expect(paths.map((path) => readFileSync(join(folder, path.split('.')[0]), 'utf8'))).toEqual([
    'one\r\n--',
    '',
  ]);
});

test.each(['text/html', 'image/svg+xml', 'image/png'])(
  'script sent as %s is no image, and cannot run',
  async (type) => {
    const { host, upload, use } = await open();
    await upload(new File(['<svg onload="alert(1)"/>'], 'a.png', { type }));
    const [isImage, url] = await use((photo) => [photo.isImage(), photo.getPreviewURL()]);
    const { headers } = await host.fetch(new Request(ORIGIN + url));
    expect([isImage, Object.fromEntries(headers)]).toMatchObject([
      false,
      {
        'content-type': 'application/octet-stream',
        'content-disposition': 'attachment',
        'content-security-policy': expect.stringContaining('sandbox'),
      },
    ]);
  },
);

test('store takes a folder or a path, and destroy then keeps the file', async () => {
  const { upload, use } = await open();
  const stored = [];
  for (const path of [
    'kept/deep',
    'kept/deep',
    'kept/v1.0/',
    'kept/v1.0',
    'named/b.png',
    'named/b.png',
  ]) {
    await upload(png());
    stored.push(await use((photo) => photo.store(`${root}/${path}`)));
    // In a later request, too, it is the stored file that is read.
    expect(await use(async (photo) => (await photo.get()).length)).toBe(18);
    await use((photo) => photo.destroy());
  }
  expect(stored).toEqual(
    [
      'kept/deep/a.png',
      'kept/deep/a-2.png',
      'kept/v1.0/a.png',
      'kept/v1.0/a-2.png',
      'named/b.png',
      'named/b.png',
    ].map((path) => join(root, path)),
  );
  expect([stored.every(existsSync), waiting()]).toEqual([true, []]);
});

test('files stored at one moment never overwrite each other', async () => {
  const visitors = await Promise.all(Array.from({ length: 8 }, () => open()));
  for (const { upload } of visitors) await upload(png());
  await Promise.all(visitors.map(({ use }) => use((photo) => photo.store(join(root, 'kept')))));
  expect(readdirSync(join(root, 'kept'))).toHaveLength(8);
});

const OTHER_DEVICE = '/dev/shm';
const hasOtherDevice =
  existsSync(OTHER_DEVICE) && statSync(OTHER_DEVICE).dev !== statSync(tmpdir()).dev;

test.runIf(hasOtherDevice)('store works across devices', async ({ onTestFinished }) => {
  const far = mkdtempSync(join(OTHER_DEVICE, 'bide-test-'));
  onTestFinished(() => rmSync(far, { recursive: true }));
  const { upload, use } = await open();
  for (const path of [far, far, join(far, 'b.png')]) {
    await upload(png());
    await use((photo) => photo.store(path).then(() => photo.destroy()));
  }
  expect([readdirSync(far).sort(), waiting()]).toEqual([['a-2.png', 'a.png', 'b.png'], []]);
});

test.each([
  ['../../x.png', 'x.png'],
  ['C:\\Users\\me\\x.png', 'x.png'],
  ['..', 'upload'],
  ['.htaccess', 'htaccess'],
  ['nul.png', '_nul.png'],
  ['re\u0301sume\u0301 ?.png', 'résumé _.png'],
  [`${'é'.repeat(400)}.png`, `${'é'.repeat(98)}.png`],
])("the client's name %j picks no path", async (name, expected) => {
  const { upload, use } = await open();
  await upload(png(name));
  const stored = await use((photo) => photo.store(join(root, 'kept')));
  expect([dirname(stored), basename(stored)]).toEqual([join(root, 'kept'), expected]);
});

test.each([
  [[{ size: 101 }], 'The file is over 100 bytes.'],
  [[{ size: 1, type: 'text/plain' }], 'The file must be of type image/*.'],
  [[{ size: 1 }, { size: 1 }], 'Choose at most 1.'],
  [[{ size: 100, type: 'image/png' }], null],
  [[{ size: 1, type: '' }], null],
  [[null], null],
  ['nonsense', null],
])('a 422 that was lost with the connection is still told, for %j', async (files, message) => {
  const told = [];
  const { page } = await open(
    { uploads: { maxSize: 100, types: ['image/*'] } },
    { onUploadError: (property, errors) => told.push(errors && JSON.parse(errors).message) },
  );
  const lose = () => page.send([['_uploadErrored', 'photo', null, false]]);
  await page.send([['_startUpload', 'photo', files, false]]);
  await lose();
  await lose();
  expect(told).toEqual([message, null]);
});

const rowsWith = (uploads) => ({
  data: () => ({ photo: '', photos: [], rows: [{ file: '' }] }),
  uploads,
});

test.each([
  [{ 'rows.*.file': { maxSize: 1 } }, 'rows.0.file'],
  [{ 'photos.*': { maxSize: 1 } }, 'photos'],
  [{ photo: { maxFiles: 0 } }, 'photo'],
])('the rules %j refuse a file for %s', async (uploads, property) => {
  const { start, post } = await open({}, rowsWith(uploads));
  expect((await post(await start(property), [png()])).status).toBe(422);
});

test.each(['phot', 'phot.first', 'photo.first', 'photos.first'])(
  'a rule for %s, which the data cannot have, gets a warning',
  async (path) => {
    const { host, upload } = await open({}, rowsWith({ [path]: {} }));
    expect(host.faults).toEqual([expect.stringContaining(`uploads names "${path}"`)]);
    expect((await upload(png())).dispatches[0].name).toBe('upload:finished');
  },
);

test.each([{}, { name: '' }])('a rule holds for a new key in the object %j', async (form) => {
  const { host, start, post } = await open(
    {},
    { data: () => ({ form }), uploads: { 'form.photo': { maxSize: 1 }, 'form.more.*.file': {} } },
  );
  expect([host.faults, (await post(await start('form.photo'), [png()])).status]).toEqual([[], 422]);
});

test.each([null, { photo: undefined }])('the rules %j are none', async (uploads) => {
  const { upload } = await open({}, { uploads });
  expect((await upload(png())).dispatches[0].name).toBe('upload:finished');
});

test.each([
  [{ uploads: { types: ['jpg', 'image/png'] } }, {}],
  [{}, { uploads: { photo: { types: ['jpg', 'image/png'] } } }],
])('a type that is none gets a warning, and takes no file %#', async (options, definition) => {
  const { host, start, post } = await open(options, definition);
  expect(host.faults).toEqual([expect.stringMatching(/expected an upload type.*"jpg"/)]);
  expect((await post(await start(), [png()])).status).toBe(200);
  expect((await post(await start(), [new File(['a'], 'a.jpg')])).status).toBe(422);
});

test.each([
  [undefined, 22],
  [{ maxFiles: 20 }, 11],
])("with the host's rules %j, a list grows to %i files", async (uploads, count) => {
  const { page, start, post, use } = await open({ uploads });
  const send = async (length) =>
    post(
      await start('photos', true),
      Array.from({ length }, () => png()),
    );
  for (const response of [await send(11), await send(11)]) {
    await page.send([['_finishUpload', 'photos', (await response.json()).paths, true, true]]);
  }
  expect(await use((_, { photos }) => photos.length)).toBe(count);
  expect((await send(21)).status).toBe(422);
});

test('a locked property takes no upload', async () => {
  const { page } = await open({}, { locked: ['photo'] });
  for (const method of ['_startUpload', '_finishUpload', '_removeUpload']) {
    expect(await page.send([[method, 'photo', []]])).toEqual({
      status: 400,
      text: 'Bide: "photo" is locked',
    });
  }
});

test.each([
  ['photos', true, true],
  ['photos.2', false, false],
])('maxFiles bounds what a list ends up with, by way of %s', async (property, multiple, append) => {
  const { page, start, post, use } = await open({}, rowsWith({ photos: { maxFiles: 2 } }));
  const send = async (name, files, ...flags) => {
    const { paths } = await (await post(await start(name, flags[0]), files)).json();
    return (await page.send([['_finishUpload', name, paths, ...flags]])).dispatches[0].name;
  };
  expect(await send('photos', [png(), png()], true)).toBe('upload:finished');
  expect(await send(property, [png()], multiple, append)).toBe('upload:errored');
  expect(JSON.parse(page.snapshot).memo.errors).toEqual({ [property]: ['Choose at most 2.'] });
  expect(await use((_, { photos }) => photos.length)).toBe(2);
});

test.each(['a\tb.png', 'a\\', '12" pizza.txt', '100%.png'])(
  'the name %j arrives as it is',
  async (name) => {
    const { upload, use } = await open();
    await upload(png(name));
    expect(await use((photo) => photo.getMeta().name)).toBe(name);
  },
);

const branded = (...brands) => new File([Buffer.from('00000018', 'hex'), 'ftyp', ...brands], 'a');
test.each([
  [['Image/PNG'], png(), 200],
  [['*/*'], png(), 200],
  [['.png'], png('A.PNG'), 200],
  ['.jpg, image/png', png('a'), 200],
  [['image/heif'], branded('mif1', '\0\0\0\0', 'heic'), 200],
  [['image/avif'], branded('mif1', '\0\0\0\0', 'mif1', 'avif'), 200],
  [['text/csv'], new File(['a,b'], 'a.csv', { type: 'application/vnd.ms-excel' }), 200],
  [['text/csv'], new File(['a,b'], 'a.xls', { type: 'application/vnd.ms-excel' }), 422],
  [['.png'], new File(['<script>'], 'a.png', { type: 'image/png' }), 422],
  [['image/*'], new File(['<script>'], 'a.jpg', { type: 'image/jpg' }), 422],
  [['.png'], png('a.html'), 422],
])('the types %j: case %#', async (types, file, status) => {
  const { start, post } = await open({ uploads: { types } });
  expect((await post(await start(), [file])).status).toBe(status);
});

test('a stored file never moves, however often and however soon it is stored again', async () => {
  const { upload, use } = await open();
  await upload(png());
  const storeIn = (name) => use((photo) => photo.store(join(root, name)));
  const paths = [
    ...(await Promise.all([storeIn('kept'), storeIn('kept')])),
    await storeIn('copy'),
    await storeIn('kept'),
  ];
  expect(paths).toEqual(['kept', 'kept', 'copy', 'kept'].map((name) => join(root, name, 'a.png')));
  expect(paths.map((path) => readFileSync(path))).toEqual(paths.map(() => PNG));
});

test("another app's sweep leaves an upload alone, and a new secret finds it", async () => {
  vi.stubEnv('TMPDIR', root);
  vi.useFakeTimers({ toFake: ['Date'] });
  const mine = await open({ uploadsStoragePath: undefined });
  await mine.upload(png());
  vi.advanceTimersByTime(60_000);
  const other = await open({ uploadsStoragePath: undefined, secret: 'other', uploadsLifetime: 1 });
  await other.post(await other.start(), [png()]);
  const rotated = await open({ uploadsStoragePath: undefined, secret: ['new', 'only for tests'] });
  rotated.page.snapshot = mine.page.snapshot;
  expect(await rotated.use(async (photo) => (await photo.get()).length)).toBe(18);
});

test('an upload in the folder that all apps once shared still opens', async () => {
  vi.stubEnv('TMPDIR', root);
  const before = await open({ uploadsStoragePath: join(root, `bide-uploads-${process.getuid()}`) });
  await before.upload(png());
  const after = await open({ uploadsStoragePath: undefined });
  after.page.snapshot = before.page.snapshot;
  expect(await after.use(async (photo) => readFileSync(await photo.store(root)).length)).toBe(18);
});

test('an upload does not wait for a long sweep', async () => {
  const uploadsStorage = {
    list: () => new Promise(() => {}),
    pathOf: (name) => name,
    create: async () => ({ write: async () => {}, close: async () => {} }),
    move: async (_, to) => to,
  };
  const { start, post } = await open({ uploadsStorage });
  expect((await post(await start(), [png()])).status).toBe(200);
});

test('an upload URL takes its file, and that again for a retry, but no more', async () => {
  const { start, post } = await open();
  const url = await start();
  const replies = await Promise.all(Array.from({ length: 30 }, () => post(url, [png()])));
  expect(replies.filter(({ ok }) => ok)).toHaveLength(3);
  expect(await replies.find(({ ok }) => !ok).text()).toMatch(/has taken its files/);
  expect(waiting()).toHaveLength(6);
  expect((await post(await start(), [png()])).status).toBe(200);
});

test('a URL takes no more files than were announced, and a failed post uses none up', async () => {
  const { page, post } = await open();
  const reply = await page.send([['_startUpload', 'photos', [{}, {}], true]]);
  const { url } = reply.dispatches[0].params;
  for (let tries = 0; tries < 5; tries++)
    expect((await post(url, [png(), png(), png()])).status).toBe(422);
  expect((await post(url, [png(), png()])).status).toBe(200);
});

test('uploadsQuota holds across hosts, and room that is freed is used again', async () => {
  const { host, start, post, create, upload, use } = await open({ uploadsQuota: PNG.length * 2 });
  await upload(png());
  expect((await post(await start(), [png()], create())).status).toBe(200);
  const refused = await post(await start(), [png()]);
  expect([refused.status, await refused.text()]).toEqual([
    507,
    expect.stringMatching(/uploadsQuota/),
  ]);
  expect([waiting().length, host.faults]).toEqual([4, [expect.stringMatching(/uploadsQuota/)]]);
  await use((photo) => photo.destroy());
  expect((await post(await start(), [png()])).status).toBe(200);
});

test('uploads that arrive together share the quota', async () => {
  const { start, post } = await open({ uploadsQuota: PNG.length * 3 });
  const urls = [];
  while (urls.length < 10) urls.push(await start());
  const replies = await Promise.all(urls.map((url) => post(url, [png()])));
  expect(replies.filter(({ ok }) => ok)).toHaveLength(3);
});

test("once its path has another's file, an upload shows and gives nothing", async () => {
  const path = join(root, 'avatar.png');
  const [mine, theirs] = [await open(), await open()];
  await mine.upload(png());
  const url = await mine.use(async (photo) => (await photo.store(path)) && photo.getPreviewURL());
  const ask = (method) => mine.host.fetch(new Request(ORIGIN + url, { method }));
  const head = await ask('HEAD');
  expect([head.status, head.headers.get('content-type'), await head.text()]).toEqual([
    200,
    'image/png',
    '',
  ]);

  await theirs.upload(png());
  await theirs.use(async (photo) => (await photo.store(path)) && photo.destroy());
  expect((await ask('GET')).status).toBe(404);
  for (const read of [(photo) => photo.get(), (photo) => photo.store(join(root, 'copy.png'))])
    expect(await mine.use((photo) => read(photo).catch(String))).toMatch(/is gone/);
});

test('shortening a name gives it no extension', async () => {
  const { upload, use } = await open();
  await upload(png(`${'a'.repeat(195)}.html${'x'.repeat(50)}`));
  expect(await use((photo) => photo.store(join(root, 'kept')))).toMatch(/a_html$/);
});

test('with a lifetime that is no number, an upload waits as by default', async () => {
  const { upload, use } = await open({ uploadsLifetime: NaN });
  await upload(png());
  expect(await use((photo) => photo.getSize())).toBe(PNG.length);
});
