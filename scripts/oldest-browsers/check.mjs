// Checks that what runs in browsers uses no syntax or built-in that the oldest ones lack.
import { readdirSync, readFileSync } from 'node:fs';
import { missingBuiltIns } from './built-ins.mjs';
import { OLDEST } from './list.mjs';
import { browsersLackingSyntax } from './syntax.mjs';

const NODE_ONLY_BUILDS = /^(node-.*|cli|static|components|vite)\.js$/;
const NODE_ONLY_SOURCE =
  /^(cli\/|(static|vite)\/(?!browser\/)|entries\/(cli|static|components|vite)\.)/;
// The wire host's libraries are read in its build, and the client's in their own file.
const LIBRARIES = ['dist/wire-host.js', 'node_modules/@alpinejs/morph/src/morph.js'];

// By file, the newer built-ins that it uses only where it finds them.
const GUARDED = {
  'src/inspector/downloads.ts': ['PerformanceResourceTiming.encodedBodySize'],
  'src/inspector/styles.ts': [
    'ShadowRoot.adoptedStyleSheets',
    'CSSStyleSheet.CSSStyleSheet',
    'CSSStyleSheet.replaceSync',
  ],
  'src/features/replay/last-intent.ts': ['HTMLElement.hidePopover', 'HTMLElement.popover'],
  'src/features/fragments/markup.ts': ['Element.setHTMLUnsafe'],
  'src/support/position.ts': ['Element.checkVisibility'],
  'src/core/triggers/idle.ts': ['Window.requestIdleCallback', 'Window.cancelIdleCallback'],
  'src/wire/host/read-update.ts': ['Request.body'],
  'src/wire/host/uploads/multipart.ts': ['Request.body'],
  'src/wire/host/uploads/origin-storage.ts': ['FileSystemFileHandle.createWritable'],
  'dist/wire-host.js': ['FileSystemFileHandle.createWritable', 'TypedArray.toHex'],
};

const builds = readdirSync('dist', { recursive: true }).filter(
  (name) => /\.c?js$/.test(name) && !NODE_ONLY_BUILDS.test(name),
);
const sources = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !NODE_ONLY_SOURCE.test(path))
  .map((path) => `src/${path}`);

const faults = new Set();
for (const name of builds) {
  const browsers = browsersLackingSyntax(readFileSync(`dist/${name}`, 'utf8'), OLDEST);
  if (browsers.length > 0)
    faults.add(`dist/${name}: its syntax is too new for ${browsers.join(', ')}`);
}
for (const { file, name, browsers } of missingBuiltIns([...sources, ...LIBRARIES], OLDEST)) {
  if (!GUARDED[file]?.includes(name))
    faults.add(`${file}: ${name} is too new for ${browsers.join(', ')}`);
}

console.log(
  [...faults].join('\n') || `${builds.length} builds and ${sources.length} source files are fine`,
);
if (faults.size > 0) process.exitCode = 1;
