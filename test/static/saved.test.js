// Files as people save them give the clean file's result, or a message that names the cause.
import { expect, test } from 'vitest';
import { built } from './built.js';
import { entry, source } from './site.js';

const TEXT = 'café “€5”';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const WINDOWS = { '€': '\x80', '“': '\x93', '”': '\x94' };
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[€“”]/g, (each) => WINDOWS[each]),
    'latin1',
  );
const SAVED = [
  ['with a BOM', (text) => `\ufeff${text}`],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['as UTF-16', utf16],
  ['as big-endian UTF-16', (text) => utf16(text).swap16()],
  ['as UTF-16 with no BOM', (text) => Buffer.from(text, 'utf16le')],
];

const SOURCES = {
  'src/widgets/Box.tsx': `import word from '@/word'; import data from '@/data.json';
    import note from '@/note.txt'; import styles from '@/a.module.css';
    export default () => <p class={styles.box} title={import.meta.url.length > 0 && "${TEXT}"}>
      ${TEXT}, {word}, {data.text}, {note}</p>`,
  'src/word.ts': `export default "${TEXT}";\n`,
  'src/data.json': `{ "text": "${TEXT}" }\n`,
  'src/note.txt': TEXT,
  'src/a.module.css': `.box::after { content: "${TEXT}" }\n`,
  'tsconfig.json': `// ${TEXT}\n{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }\n`,
};
const savedBy = (save) =>
  built({
    pages: [entry(['Box'])],
    files: Object.fromEntries(Object.entries(SOURCES).map(([path, text]) => [path, save(text)])),
  });

test.each(SAVED)('sources saved %s give the same site', async (_, save) => {
  const [clean, saved] = [await savedBy(String), await savedBy(save)];
  expect(clean.body.split(TEXT)).toHaveLength(6);
  expect([saved.files, saved.warnings]).toEqual([clean.files, []]);
});

test('sources in Windows-1252 give the same site, and each is named', async () => {
  const { files, warnings } = await savedBy(windows1252);
  expect(files).toEqual((await savedBy(String)).files);
  expect(warnings.sort()).toEqual(
    Object.keys(SOURCES)
      .sort()
      .map((file) => `${file} is not UTF-8, so it was read as Windows-1252. Save it as UTF-8`),
  );
});

test('a file that two editors have saved keeps the lines of both', async () => {
  const mixed = Buffer.concat([Buffer.from('export default () => "日本" +\n'), windows1252('"é"')]);
  const { body } = await built({ pages: [entry(['A'])], files: { 'src/widgets/A.tsx': mixed } });
  expect(body).toBe('日本é');
});

test.each([
  [{ 'src/widgets/Box.tsx': Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]) }, 'Box.tsx is not text'],
  [
    { 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': utf16('{}') },
    'base.json is UTF-16',
  ],
  [{ 'package.json': utf16('{}') }, 'package.json is UTF-16'],
  [{ 'package.json': Buffer.from('{}', 'utf16le') }, 'package.json is UTF-16'],
  [{ 'package.json': utf16('{}').swap16() }, 'package.json is UTF-16'],
  [{ 'src/widgets/tsconfig.json': utf16('{}') }, 'src/widgets/tsconfig.json is UTF-16'],
])('a file that cannot be read is named %#', (files, message) =>
  expect(built({ widgets: { Box: '() => null' }, files })).rejects.toThrow(message),
);

test.each([
  ...['react', 'react-jsx', 'react-jsxdev', 'preserve', 'react-native'].map((jsx) => ({ jsx })),
  { jsx: 'react', jsxFactory: 'h', jsxFragmentFactory: 'Fragment' },
  { jsx: 'react-jsx', jsxImportSource: 'preact' },
])('JSX works under %j, with or without an import', async (compilerOptions) => {
  const { body } = await built({
    widgets: {
      Bare: '() => <><i /></>',
      React: source('() => <><b /></>', 'import React from "react"'),
      Preact: source('() => <><u /></>', 'import { h, Fragment } from "preact"'),
    },
    files: {
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': JSON.stringify({ compilerOptions }),
    },
  });
  expect(body).toBe('<i></i><b></b><u></u>');
});

test("a site's own JSX factory is used where a file has it", async () => {
  const own = `import { h } from 'preact'; const tagged = (tag) => h(tag, { id: 'own' });`;
  const { body } = await built({
    widgets: { Box: source('() => <i />', own) },
    files: { 'tsconfig.json': '{ "compilerOptions": { "jsx": "react", "jsxFactory": "tagged" } }' },
  });
  expect(body).toBe('<i id="own"></i>');
});

const pathsOf = async (urls, options) => {
  const { pages } = await built({ pages: urls.map((url) => entry([], { url })) }, options);
  return pages.map(({ file }) => file);
};

test('a URL that ends in .html is a file', async () => {
  const urls = ['/404.html', '/a/index.html', '/old.HTM', '/v1.2', '/b.html/'];
  expect(await pathsOf(urls)).toEqual([
    '404.html',
    'a/index.html',
    'old.HTM',
    'v1.2/index.html',
    'b.html/index.html',
  ]);
});

test('spaces around a URL or a name mean nothing', async () => {
  expect(await pathsOf(['/about ', ' /b\u00a0', '/c /d\u200b', '/e f', '/g.html\t'])).toEqual([
    'about/index.html',
    'b/index.html',
    'c/d/index.html',
    'e f/index.html',
    'g.html',
  ]);
  await expect(pathsOf(['/a', '/a '])).rejects.toThrow('is taken by the page /a');
});

test.each([String.raw`a\B`, ' a/B ', String.raw`.\a\B`, 'a/B.tsx'])(
  'the name %j finds its layout, handler and widget',
  async (name) => {
    const { body, warnings } = await built({
      pages: [entry([{ id: 'box ', type: name }], { rootLayout: name, dataHandler: name })],
      files: {
        'src/layouts/a/B.tsx': source(
          '() => <html><body><WidgetPlaceholder id="box" /></body></html>',
        ),
        'src/handlers/a/B.tsx': 'export default () => ({ box: "data" })',
        'src/widgets/a/B.tsx': 'export default ({ data }) => data',
      },
    });
    expect([body, warnings]).toEqual(['data', []]);
  },
);

const ignored = (key, meant) =>
  `page /: the sitemap's key "${key}" is ignored. Did you mean "${meant}"?`;
const withKeys = (config, widget, page) => ({
  widgets: { Box: '() => null' },
  pages: [{ ...entry([{ id: 'Box', type: 'Box', ...widget }], config), ...page }],
});

test.each([
  ...['datahandler', 'data_handler', 'dataHandlers', 'dataHanlder', 'handler', 'dataHandler '].map(
    (key) => [withKeys({ [key]: 'A' }), ignored(key, 'dataHandler')],
  ),
  [withKeys({ metaData: {} }), ignored('metaData', 'metadata')],
  [withKeys({}, { strategy: 'idle' }), ignored('strategy', 'loadingStrategy')],
  [withKeys({}, { loadingStrategey: 'idle' }), ignored('loadingStrategey', 'loadingStrategy')],
  [withKeys({}, {}, { dataHandler: 'A' }), 'It belongs in "renderConfig"'],
  [withKeys({ loadingStrategy: 'idle' }), 'It belongs on a widget'],
  [
    { files: { 'streak.sitemap.json': JSON.stringify([entry()]).replace('{', '{"url":"/a",') } },
    '"url" is repeated',
  ],
])('a slip in a key gets a warning %#', async (site, message) => {
  expect((await built(site)).warnings).toEqual([expect.stringContaining(message)]);
});

test('keys for other tools get none', async () => {
  const other = { comment: '', priority: 1, title: '', name: '', version: 1, data: {} };
  expect((await built(withKeys(other, other, other))).warnings).toEqual([]);
});

test('a failure comes with the slip that caused it', async () => {
  const site = { ...withKeys({ datahandler: 'A' }), widgets: { Box: '({ data }) => data.a' } };
  await expect(built(site)).rejects.toThrow(ignored('datahandler', 'dataHandler'));
  await expect(built(withKeys({ rootLayout: undefined, rootlayout: 'Main' }))).rejects.toThrow(
    ignored('rootlayout', 'rootLayout'),
  );
});

test.each([
  [['box '], { 'box ': 'a' }, 'a'],
  [['box'], { '\u200bbox': 'a' }, 'a'],
  [['box ', 'box'], { box: 'b', 'box ': 'a' }, 'ab'],
])('the ids %j get the data %j', async (ids, data, expected) => {
  const slots = ids.map((id) => `<WidgetPlaceholder id="${id}" />`).join('');
  const { body, warnings } = await built({
    widgets: { Box: '({ data }) => data' },
    pages: [
      entry(
        ids.map((id) => ({ id, type: 'Box' })),
        { dataHandler: 'Data' },
      ),
    ],
    files: {
      'src/layouts/Main.tsx': source(`() => <html><body>${slots}</body></html>`),
      'src/handlers/Data.ts': `export default () => (${JSON.stringify(data)})`,
    },
  });
  expect([body, warnings]).toEqual([expected, []]);
});
