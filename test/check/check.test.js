import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findingsIn } from '../../src/cli/check/findings.ts';
import { triggers } from '../../src/core/triggers/registry.ts';
import { CLI, writeFiles } from '../static/site.js';

const found = (text, file = 'a.html') => findingsIn(file, text, triggers());
const lazy = (expression) => `<div x-load="${expression}"></div>`;

describe('expressions', () => {
  test.each([
    ['visble', 0, 'visible'],
    ['idle && vsiible(200px)', 8, 'visible'],
    ['idle hovr', 5, 'hover'],
    ['lazy', 0, 'visible'],
    ['idle and visible', 5, '&&'],
    ['idle, visible', 4, '&&'],
    ['idle or visible', 5, '||'],
    ['media(min-width 60em)', 6, 'min-width: 60em'],
    ['media(min-width=60em)', 6, 'min-width: 60em'],
    ['media (min-widht: 60em)', 7, 'min-width'],
    ['media(min-width: 600)', 6, '600px'],
    ['media(prnt)', 6, 'print'],
    ["media('screen and (prefers-color-scheme: drak)')", 19, 'dark'],
    ['media(scren and (hover))', 6, 'screen'],
  ])('%s is wrong at %i, and probably means %s', (expression, position, meant) => {
    expect(found(lazy(expression))).toMatchObject([
      { severity: 'error', position, column: 14 + position, fix: `Did you mean "${meant}"?` },
    ]);
  });

  test.each([
    'timer()',
    'idle &&',
    '(idle',
    'visible(2em)',
    'media(min-width)',
    'media(min-width: 1px and max-width: 2px)',
    'media((hover) and(color))',
    'media(constructor: 1)',
    'constructor',
  ])('%s is an error', (expression) =>
    expect(found(lazy(expression))).toMatchObject([{ severity: 'error' }]),
  );

  test.each([
    '',
    'x-load',
    'true',
    'VISIBLE',
    'visible idle',
    'idle | visible',
    'event (my.event:name)',
    'visible(10% -5px)',
    'media(print)',
    'media(not print)',
    'media(hover)',
    'media(min-width:0)',
    'media(40em <= width < 60.5rem)',
    'media(screen, print)',
    'media(only screen and (max-width: 600px), (orientation: portrait))',
    'media(not (hover: none))',
    'media((hover) or ((color) and (grid: 0)))',
    'media(min-width: calc(10px + (2 * 1em)))',
    'media((min-width: max(1px, 2vw)) and (hover))',
    'media(-webkit-min-device-pixel-ratio: 2)',
    'media(min-aspect-ratio: 16 / 9)',
    'media(display-mode: anything-new)',
    'idle && visible || eager',
    'idle || (visible && eager)',
    '(idle || visible) && eager',
    'hover || idle && visible',
  ])('"%s" is fine', (expression) => expect(found(lazy(expression))).toEqual([]));

  test('another precedence is a warning, where async-alpine may have read it', () => {
    expect(found(lazy('idle || visible && eager'))).toMatchObject([
      { severity: 'warning', position: 16 },
    ]);
    expect(found('<p data-bide="idle || visible && eager">')).toEqual([]);
  });

  test("async-alpine 1's attributes are warnings", () => {
    expect(
      found('<p ax-load ax-load-src="{{ url }}">').map(({ column, fix }) => [column, fix]),
    ).toEqual([
      [4, 'Rename it to x-load.'],
      [12, 'Rename it to x-load-src.'],
    ]);
  });
});

describe('templates', () => {
  test.each([
    ['a.html', `<p title='a > b' X-LOAD = 'visble'>`],
    ['a.html', '<p x-load=visble>'],
    ['a.html', '<p data-bide-prefetch="idle &amp;&#38; visble">'],
    ['a.html', '<p x-load-prefetch="idle &&\r\n  visble">'],
    ['a.html', `<p>It's 1 < 2 {{ and <b wire:lazy="visble">`],
    ['a.html', '<script type="text/template"><p x-load="visble"></script>'],
    ['a.html', '<script>if (a <b && c) {</script><p x-load="visble">'],
    [
      'a.blade.php',
      `<x-card @if($a > 1 && $b == ")") {{ $attributes->merge(['a' => 1]) }} class="{{ $a ? "x" : "y" }}" x-load="visble" @endif>`,
    ],
    ['a.php', '<p <?php echo $a->b ?> x-load="visble">'],
    ['a.cshtml', '@if (a < b) { <p class="@(a > b ? "x" : "y")" data-bide="visble"></p> }'],
    ['a.twig', '<p {% if a > b %}x-load="visble"{% endif %}>'],
    ['a.html.erb', '<p <%= "hidden" if a > b %> id=<%= id %> x-load="visble">'],
    ['a.cfm', '<p <cfif a GT 1>hidden</cfif> x-load="visble">'],
    ['a.jsx', `<p onClick={() => a > b} {...rest} data-bide="visble" />`],
    ['a.tsx', `const a = useState<Item | null>(); <List row={() => <p data-bide={'visble'} />} />`],
    ['a.vue', '<template><p :a="b > c" @click="d" data-bide="visble" /></template>'],
    ['a.svelte', '{#if a > b}<p on:click={() => a} data-bide="visble"></p>{/if}'],
    [
      'a.astro',
      '---\nconst a = 1 < 2;\n---\n<script src="a.js" /><a href="//b.test">http://b.test <b data-bide="visble" />',
    ],
  ])('%s: the typo in %s is found where it is', (file, text) => {
    const lines = text.slice(0, text.indexOf('visble')).split(/\r?\n/);
    expect(found(text, file)).toMatchObject([
      { line: lines.length, column: lines.at(-1).length + 1, message: 'unknown trigger "visble"' },
    ]);
  });

  test.each([
    ...[
      '{{ when }}',
      'event({{ $id }})',
      '{!! $when !!}',
      '{% if a == "b" %}idle{% endif %}',
      '<%= when %>',
      '<?= $when ?>',
      '@Model.When',
      '@if($a == "b") idle @endif',
      '#when#',
      '<cfoutput>when</cfoutput>',
      '${when}',
      '%s',
    ].map((value) => ['a.html', lazy(value)]),
    [
      'a.html',
      '<p :x-load="when" x-bind:data-bide="when" x-load-css="[a]" x-load-js="[b]" x-load-src="a.js" ax-load-css="[a]">',
    ],
    [
      'a.html',
      `<p title='x-load="nope"'>Write <code>x-load="nope"</code> or &lt;p x-load="nope"&gt;`,
    ],
    [
      'a.html',
      `<!-- ${lazy('nope')} --><textarea>${lazy('nope')}</textarea><script>'${lazy('nope')}'</script>`,
    ],
    ['a.html', `{# ${lazy('nope')} #}{% comment %}${lazy('nope')}{% endcomment %}`],
    ['a.blade.php', `{{-- ${lazy('nope')} --}}`],
    ['a.cshtml', `@* ${lazy('nope')} *@ <p x-load=@when>`],
    ['a.erb', `<%# ${lazy('nope')} %><p x-load=<%= when %>>`],
    ['a.cfm', `<!--- ${lazy('nope')} --->`],
    [
      'a.jsx',
      `// ${lazy('nope')}\n<p data-bide={when}>{/* ${lazy('nope')} */}</p>; '<p x-load="' + when + '">'`,
    ],
    ['a.svelte', '<p data-bide="event({name})" x-load={when}>'],
  ])('%s: %s is left alone', (file, text) => expect(found(text, file)).toEqual([]));

  // Work that grew with the square of these would take minutes.
  test.each([
    '<!--',
    '{{',
    '<a ',
    '<a b="',
    '<a {',
    '<a (',
    '<a ("',
    '<script>',
    '<a b={"',
    '<',
    ' ',
    '{% ',
    '@php ',
    '<p x-load="nope">',
  ])('a file full of %s is read to its end', (piece) => {
    const count = piece.includes('nope') ? 20_000 : 200_000;
    expect(found(`${lazy('visble')}<a ${piece.repeat(count)}`, 'a.php')[0].fix).toContain(
      'visible',
    );
  });
});

describe('the command', () => {
  const folderOf = (files) => {
    const dir = mkdtempSync(join(tmpdir(), 'bide-check-'));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    writeFiles(dir, files);
    return dir;
  };
  const run = (cwd, ...args) =>
    spawnSync('node', [CLI, 'check', ...args], { cwd, encoding: 'utf8' });
  const places = ({ stdout }) =>
    JSON.parse(stdout).map(({ file, line, column }) => `${file}:${line}:${column}`);

  test('it reads files as people save them', () => {
    const text = `é\n<p title="é" x-load="visble">`;
    const utf16 = (content) => Buffer.from(content, 'utf16le');
    const files = {
      'bom.html': `\uFEFF${text}`,
      'cr.html': text.replace('\n', '\r'),
      'crlf.HTML': text.replace('\n', '\r\n'),
      'utf16-bare.html': utf16(text),
      'utf16be.html': utf16(`\uFEFF${text}`).swap16(),
      'utf16le.html': utf16(`\uFEFF${text}`),
      'windows.html': Buffer.from(text, 'latin1'),
    };
    const result = run(folderOf(files), '--format', 'json');
    expect([places(result), result.status]).toEqual([
      Object.keys(files).map((name) => `${name}:2:22`),
      1,
    ]);
  });

  test("it skips others' code and binary files, unless they are named, and survives a circle of links", () => {
    const bad = lazy('nope');
    const dir = folderOf({
      'node_modules/a.html': bad,
      'b/vendor/a.html': bad,
      '.cache/a.html': bad,
      'a.min.js': bad,
      'a.html': lazy('idle'),
      'binary.html': `\0\0\0${bad}`,
    });
    symlinkSync(dir, join(dir, 'b/up'));
    expect(run(dir)).toMatchObject({ status: 0, stdout: 'Found 0 problems in 1 file\n' });
    expect(places(run(dir, 'a.min.js', 'a.min.js', 'b/vendor', '--format=json'))).toEqual([
      'a.min.js:1:14',
      'b/vendor/a.html:1:14',
    ]);
  });

  test("--trigger declares a page's own", () => {
    const dir = folderOf({ 'a.html': lazy('Hash(top) && online') });
    expect(run(dir, '--trigger', 'hash').status).toBe(1);
    expect(run(dir, '--trigger', 'hash', '--trigger', 'Online').status).toBe(0);
  });

  test.each([
    [['gone'], 'found no file or folder "gone"'],
    [['--format', 'xml'], 'not "xml"'],
    [['--trigger', 'a b'], 'not "a b"'],
    [['--out', 'a'], '--out'],
  ])('%j is a bad command', (args, message) => {
    expect(run(folderOf({}), ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
