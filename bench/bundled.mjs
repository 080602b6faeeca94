// The ordinary page as an app that Vite has built: the loader and Alpine are in the site's bundle.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import bide from 'bide/vite';
import { build } from 'vite';
import { inApp } from '../test/browser/support/bundle.js';
import { BUNDLE_BYTES, MODULE_BYTES, NAMES, ordinaryPageOf, padded } from './ordinary.mjs';
import { CONTESTANTS, MODULES, script } from './pages.mjs';

const weightOf = (code) => gzipSync(code).length;

// The bundle gets as much of the site's own code as in the page with script tags.
const ALPINE = readFileSync(new URL('../node_modules/alpinejs/dist/cdn.min.js', import.meta.url));
const OWN_BYTES = BUNDLE_BYTES - weightOf(ALPINE);

const card = (options) => CONTESTANTS['async-alpine'].card(options).replace(/x-load-src=".*?"/, '');

const appWith = async (loader, plugins) => {
  const sources = {
    'index.html': ordinaryPageOf(script('/main.js', 'type="module"'), card),
    'main.js': `import Alpine from 'alpinejs'; import loader from '${loader}'; Alpine.plugin(loader);
      ${NAMES.map((name) => `Alpine.asyncData('${name}', () => import('./${name}.js'));`).join('')}
      Alpine.start();`,
    ...Object.fromEntries(NAMES.map((name) => [`${name}.js`, MODULES.alpine])),
  };
  const { output } = await inApp(sources, (root) =>
    build({ root, plugins, configFile: false, logLevel: 'error', build: { write: false } }),
  );
  const files = output.map(({ fileName, code, source, isEntry }) => [
    `/${fileName.replace('index.html', '')}`,
    source ?? padded(code, isEntry ? weightOf(code) + OWN_BYTES : MODULE_BYTES),
  ]);
  return { files: Object.fromEntries(files) };
};

export const BUNDLED = {
  whole: await appWith('bide/alpine', [bide()]),
  core: await appWith('bide/core/alpine', [bide()]),
  peer: await appWith('async-alpine', []),
};
