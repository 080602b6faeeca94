import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import { script } from '../browser/support/markup.js';
import { test } from '../browser/support/test.js';

const words = (text) => (text.match(/\S+/g) ?? []).sort();
const require = createRequire(import.meta.url);

const MAIN = `configure defineStrategy installGDom load loadAssets parse props start when
  addResourceToBody debounce geById getCookie loadDynamicComponent loadPackage onVisible setCookie stall`;

// A name that has been released stays. Add to these lists, and never take from them.
const ENTRIES = {
  bide: [
    MAIN,
    `Combination Condition Failure GDom Mount MountContext ResourceOptions Settings Stop Strategy
    StrategyError Trigger TriggerContext WhenOptions`,
  ],
  'bide/alpine': ['default', 'AsyncAlpine AsyncOptions Loader'],
  'bide/core': [
    'configure defineStrategy load start use when',
    'Failure Mount MountContext Settings Stop StrategyError Trigger TriggerContext WhenOptions',
  ],
  'bide/core/alpine': ['default use', 'AsyncAlpine AsyncOptions Loader'],
  'bide/features': ['directives fragments hints layout placeholders printing recovery replay', ''],
  'bide/components': [
    'AlpineComponent Dynamic Preload Script WidgetPlaceholder',
    'AlpineComponentProps DynamicProps GDom PreloadProps ScriptProps WidgetPlaceholderProps',
  ],
  'bide/static': [
    'build renderPage serializeScript',
    'BuildOptions BuildResult BuiltPage Page PageWidget RenderedPage ScriptFunction',
  ],
  'bide/wire': ['startWire', 'WireOptions'],
  'bide/wire/host': [
    'createHost defineWire html raw',
    `FileUpload Host HostOptions Html RenderOptions UploadMeta UploadRules UploadStorage WireContext
    WireDefinition`,
  ],
  'bide/inject': [
    'createInjector',
    'Binder BinderSource Injected Injector Listener Logger Mapping Provider Resolver Services Settings',
  ],
  'bide/vite': ['default', 'BideOptions'],
};

const { exports } = require('bide/package.json');

test('the package has these entries', () => {
  expect(Object.keys(exports).map((path) => path.replace('.', 'bide'))).toEqual([
    ...Object.keys(ENTRIES),
    'bide/dist/core/*.umd.js',
    'bide/dist/*.umd.js',
    'bide/package.json',
  ]);
});

for (const [id, [values, types]] of Object.entries(ENTRIES)) {
  // Node has no DOM, so this also shows that importing touches none.
  test(`${id} exports these names`, async () => {
    expect(Object.keys(await import(id)).sort()).toEqual(words(values));
    const entry = exports[id.replace('bide', '.')];
    if (entry.require) expect(Object.keys(require(id)).sort()).toEqual(words(values));

    const declared = readFileSync((entry.import ?? entry).types, 'utf8')
      .match(/(?<=export (type )?\{)[^}]*/g)
      .flatMap((list) => list.match(/\w+(?=\s*(,|$))/g));
    expect(declared.filter((name) => !words(values).includes(name)).sort()).toEqual(words(types));
  });
}

for (const [name, globals] of [
  ['alpine', []],
  ['bide', ['Bide']],
  ['core/alpine', []],
  ['core/plain', ['Bide']],
  ['wire', []],
  ['livewire', ['Livewire', 'cbwire']],
  ['inspector', []],
]) {
  test(`${name}.umd.js adds ${globals[0] ?? 'nothing'} to the window`, async ({ page, open }) => {
    const head = `<script>const before = Object.keys(window)</script>${script(`/dist/${name}.umd.js`)}`;
    await open({ head }, '');
    const added = await page.evaluate('Object.keys(window).filter((key) => !before.includes(key))');
    expect([added, await page.evaluate('errors')]).toEqual([globals, []]);
    if (name === 'bide')
      expect(await page.evaluate('Object.keys(Bide).sort()')).toEqual(words(`${MAIN} require`));
  });
}
