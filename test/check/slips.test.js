// Slips besides a bad expression, in files of any language.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findingsIn } from '../../src/cli/check/findings.ts';
import { tokensOf } from '../../src/core/language/tokens.ts';
import { triggers } from '../../src/core/triggers/registry.ts';
import { CLI, writeFiles } from '../static/site.js';

const found = (text, file = 'a.html') => findingsIn(file, text, triggers());
const lazy = (expression) => `<div x-load="${expression}"></div>`;
const BAD = lazy('visble');

const check = (files, ...args) => {
  const cwd = mkdtempSync(join(tmpdir(), 'bide-check-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFiles(cwd, files);
  return spawnSync(process.execPath, [CLI, 'check', ...args], { cwd, encoding: 'utf8' });
};

test.each([
  ['x-laod="visible"', 'Did you mean "x-load"?'],
  ['x-lod', 'Did you mean "x-load"?'],
  ['x-load x-load-scr="/a.js"', 'Did you mean "x-load-src"?'],
  ['x-load x-load-prefech="idle"', 'Did you mean "x-load-prefetch"?'],
  ['data-bied="idle" data-bide-src="/a.js"', 'Did you mean "data-bide"?'],
  ['data-bid="idle" data-bide-src="/a.js"', 'Did you mean "data-bide"?'],
  ['data-bide data-bide-prop="{}"', 'Did you mean "data-bide-props"?'],
  ['x-load.visible x-load-src="/a.js"', 'Write x-load="visible".'],
  ['x-load.timer.500ms', 'Write x-load="timer(500ms)".'],
  ['x-load:lazy', 'Write x-load="visible".'],
  ['data-bide-src="/a.js" data-bide-html="/b"', 'Add data-bide="visible".'],
  ['x-data="chart" x-load-src="/a.js"', 'Add x-load="visible".'],
  ['data-bide data-bide-props="{a:1}"', `Write data-bide-props='{"a":1}'.`],
  [`data-bide data-bide-props="{'a': ['b'],}"`, `Write data-bide-props='{"a": ["b"]}'.`],
])('%s is a slip', (attributes, fix) =>
  expect(found(`<div ${attributes}></div>`)).toMatchObject([{ severity: 'error', fix }]),
);

test.each([
  '<p x-load x-load-css="[a]" x-load-js="[b]" x-loading x-lead data-bind="a" data-hide data-bid="1">',
  '<p x-load data-slide-src="a" data-video-src="a" data-bs-html data-id data-side>',
  '<p {{ $attributes }} data-bide-src="/a.js">',
  '<p @if($a) x-load @endif x-load-src="/a.js">',
  '<p :data-bide="when" data-bide-src="/a.js">',
  '<x-island data-bide-src="/a.js" /><Island x-load-src="/a.js" />',
  '<p x-data="a" x-load-src="/a.js"></p><p x-data="a()" x-load></p>',
  `<p data-bide data-bide-props='{"a": {{ a }}}'>`,
  `<p data-bide data-bide-props='{"a": <%= a %>, "b": {b}}'>`,
  '<p data-bide data-bide-props="{&quot;a&quot;:1}"><p data-bide data-bide-props="{props}">',
  '<p x-load="@Model.When"><p x-load="@media.When">',
])('%s is none', (markup) => expect(found(markup)).toEqual([]));

test.each([
  ['@media (min-width: 60em)', 'media(min-width: 60em)'],
  ['@media screen and (hover)', 'media(screen and (hover))'],
  [
    'media (max-height: 500px) and (orientation: landscape)',
    'media((max-height: 500px) and (orientation: landscape))',
  ],
  ['idle && media (hover), (color)', 'idle && media((hover), (color))'],
  ['(min-width: 60em)', 'media(min-width: 60em)'],
  ['visible and (min-width: 60em)', 'visible && media(min-width: 60em)'],
])('%s is to be %s, which is clean', (expression, meant) => {
  expect(found(lazy(expression))).toMatchObject([{ fix: `Did you mean "${meant}"?` }]);
  expect(found(lazy(meant))).toEqual([]);
});

test('each word that is suggested mends its expression', () => {
  const words =
    'delay timeout timr medai lazy click mouseover onload visble idel evnt thn and or'.split(' ');
  const forms = [
    '$',
    '$(500ms)',
    '$(hover)',
    'idle $',
    'idle $ load',
    '$ && idle',
    'idle $ (a: 1)',
  ];
  const mended = words
    .flatMap((word) => forms.map((form) => form.replace('$', word)))
    .flatMap((expression) => {
      const [{ fix = '', position } = {}] = found(lazy(expression));
      const meant = /^Did you mean "(.*)"/.exec(fix)?.[1];
      if (!meant) return [];
      const [token] = tokensOf(expression.slice(position))[0];
      const isWhole = meant.includes(' && ');
      return isWhole
        ? meant
        : expression.slice(0, position) + meant + expression.slice(position + token.length);
    });
  expect(mended.length).toBeGreaterThan(40);
  expect(mended.filter((expression) => found(lazy(expression)).length > 0)).toEqual([]);
});

test.each([
  ['a.liquid', `{% comment %}${BAD}{% endcomment %}\n${BAD}`],
  ['a.hbs', `{{!-- {{a}} ${BAD} --}}\n{{#if a}}${BAD}{{/if}}`],
  ['a.ejs', `<%# ${BAD} %>\n${BAD}`],
  ['a.html.heex', `<%!-- <%= a %> ${BAD} --%>\n<.card x-load="visble" />`],
  ['a.gohtml', `{{/* ${BAD} */}}\n${BAD}`],
  ['a.go', `// ${BAD}\nconst page = \`${BAD}\``],
  ['a.py', `# ${BAD}\npage = """${BAD}"""`],
  ['a.tpl', `{* ${BAD} *}\n${BAD}`],
  ['a.unheard-of', `\n${BAD}`],
  ['a.pug', `//- p(x-load="visble")\np(x-data="a" x-load="visble")`],
  ['a.haml', `-# x-load="visble"\n%p{ "x-load" => "visble" }`],
  [
    'a.md',
    `Not \`${BAD}\`\n${BAD}\n\n    ${BAD}\n\n\`\`\`\`\n\`\`\`html\n${BAD}\n\`\`\`\n\`\`\`\`\n~~~\n${BAD}\n~~~`,
  ],
])('%s is read, but for its comments and examples', (file, text) =>
  expect(found(text, file)).toMatchObject([{ line: 2, message: 'unknown trigger "visble"' }]),
);

test("it reads an app's own vendor views, and neither built output nor dependencies", () => {
  const own = [
    'resources/views/build/a.blade.php',
    'resources/views/vendor/a.blade.php',
    'sections/a.liquid',
  ];
  const others = [
    'dist/a.html',
    'public/build/a.js',
    'vendor/a/views/a.php',
    'a.min.js',
    'storage/framework/views/a.php',
  ];
  const { stdout } = check(
    Object.fromEntries([...own, ...others].map((name) => [name, BAD])),
    '--format=json',
  );
  expect(JSON.parse(stdout).map(({ file }) => file)).toEqual(own);
});

test('an instance in another file counts', () => {
  const files = {
    'a.html': '<p x-data="a" x-load-src="/a.js">',
    'b.html': '<p x-data="a" x-load>',
  };
  expect(check(files).status).toBe(0);
  expect(check(files, 'a.html').status).toBe(1);
});

test('it says so if it has found no lazy element', () =>
  expect(check({ 'a.html': '<p>', 'b.txt': 'x-load' })).toMatchObject({
    status: 0,
    stdout: 'Found no lazy element in 2 files, so nothing was checked\n',
  }));

test('a huge file is skipped aloud, and the others are checked', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'bide-check-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFiles(cwd, { 'dump.sql': 'a'.repeat(5000), 'a.html': BAD });
  truncateSync(join(cwd, 'dump.sql'), 200e6);
  expect(spawnSync(process.execPath, [CLI, 'check'], { cwd, encoding: 'utf8' })).toMatchObject({
    stdout: expect.stringContaining('Found 1 problem'),
    stderr: 'Skipped "dump.sql": it is over 100 MB\n',
  });
});
