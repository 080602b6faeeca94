import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { alpine, ALPINE, documentOf, PLAIN, script } from '../browser/support/markup.js';
import { expect, test } from '../browser/support/test.js';

const require = createRequire(import.meta.url);
const REQUIRE_JS = '<script src="/node_modules/requirejs/require.js"></script>';

const BUILT = readdirSync('dist', { recursive: true }).filter((name) => /\.c?js$/.test(name));

const APIS = {
  alpine: (api) => expect([typeof api, api.default]).toEqual(['function', api]),
  bide: (api) => expect(api.parse('idle').name).toBe('idle'),
  livewire: (api) => expect(Object.keys(api)).toEqual(['startWire']),
  wire: (api) => expect(Object.keys(api)).toEqual(['startWire']),
  inspector: (api) => expect(Object.keys(api)).toEqual([]),
};

for (const [name, check] of Object.entries(APIS)) {
  test(`with no document, ${name}.umd.js gives its API to AMD and CommonJS, and starts nothing`, () => {
    const code = readFileSync(`dist/${name}.umd.js`, 'utf8');
    const defined = [];
    const define = Object.assign((factory) => defined.push(factory()), { amd: {} });
    const module = { exports: {} };
    for (const globals of [{ define }, { module }, {}]) {
      const before = Reflect.ownKeys(globals);
      runInNewContext(code, globals);
      expect(Reflect.ownKeys(globals)).toEqual(before);
    }
    expect(defined).toHaveLength(1);
    [defined[0], module.exports, require(`bide/dist/${name}.umd.js`)].forEach(check);
  });
}

test('RequireJS loads a script, which starts itself', async ({ page, open, sees }) => {
  await open({ ...PLAIN, head: REQUIRE_JS }, PLAIN.lazy(''));
  const isGlobal = await page.evaluate(
    'new Promise((resolve) => requirejs(["/dist/bide.umd.js"], (api) => resolve(api === Bide)))',
  );
  expect(isGlobal).toBe(true);
  await sees('[log, errors]').toEqual([['start a'], []]);
});

test('script tags work beside RequireJS, and beside elements named like its globals', async ({
  page,
  open,
  sees,
}) => {
  const tags = ['inspector', 'alpine', 'bide', 'wire'].map((name) =>
    script(`/dist/${name}.umd.js`),
  );
  await open(
    { ...ALPINE, head: REQUIRE_JS + tags.join('') + alpine() },
    `<p id="module"></p><p id="exports"></p>${ALPINE.lazy('')}`,
    { files: { '/own.js': 'define(() => "own")' } },
  );
  expect(await page.evaluate('new Promise((resolve) => requirejs(["/own.js"], resolve))')).toBe(
    'own',
  );
  await sees('[log, errors, "exports" in $("#module")]').toEqual([['start a'], [], false]);
});

test('each built file is ASCII', () => {
  expect(BUILT).toContain('bide.umd.js');
  const others = BUILT.filter((name) => readFileSync(`dist/${name}`).some((byte) => byte > 127));
  expect(others).toEqual([]);
});

for (const charset of ['windows-1252', 'shift_jis']) {
  test(`sent with no charset, the scripts run in a ${charset} page`, async ({
    page,
    site,
    sees,
  }) => {
    const tags = ['inspector', 'bide', 'alpine', 'wire'].map((name) =>
      script(`/dist/${name}.umd.js`),
    );
    const markup = documentOf(tags.join('') + alpine(), ALPINE.lazy('')).replace('utf-8', charset);
    site.serve({
      '/': (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(markup),
      '/widget.js': ALPINE.module(),
    });
    await page.goto(site.origin);
    await sees('[document.characterSet.toLowerCase(), log, errors]').toEqual([
      charset,
      ['start a'],
      [],
    ]);
    await page.click('.toggle');
    await expect(page.locator('.steps')).toContainText('→ start');
  });
}

test('each minified file has a map, and the package holds its source once', () => {
  const [{ files }] = JSON.parse(
    execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { encoding: 'utf8' }),
  );
  const packed = files.map(({ path }) => path);
  const codeOf = (name) => readFileSync(`dist/${name}`, 'utf8');
  const minified = BUILT.filter(
    (name) => codeOf(name).length > 200 * codeOf(name).split('\n').length,
  );
  expect(minified).toEqual(expect.arrayContaining(['shared.js', 'commonjs/bide.umd.js']));
  for (const name of minified) {
    // People copy a core script on its own, so it does not point to the map beside it.
    const url = /core.*umd/.test(name)
      ? `${posix.basename(name)}.map`
      : /\/\/# sourceMappingURL=(.*)\s*$/.exec(codeOf(name))[1];
    const map = posix.join('dist', posix.dirname(name), url);
    const { sources, sourcesContent } = JSON.parse(readFileSync(map, 'utf8'));
    const isPacked = (source) => packed.includes(posix.join(posix.dirname(map), source));
    const notOnce = sources.filter(
      (source, index) => isPacked(source) === Boolean(sourcesContent[index]),
    );
    expect(notOnce, name).toEqual([]);
  }
});

test('a stack trace through the maps names the source', () => {
  for (const load of [
    'await import("bide")',
    'createRequire(process.cwd() + "/")("bide/dist/bide.umd.js")',
  ]) {
    const code = `import { createRequire } from 'node:module';
      try { (${load}).parse('soon') } catch ({ stack }) { console.log(stack) }`;
    const flags = ['--enable-source-maps', '--input-type=module', '-e', code];
    expect(execFileSync('node', flags, { encoding: 'utf8' })).toMatch(
      /src.core.language.parser\.ts:\d+/,
    );
  }
});
