import { fileURLToPath } from 'node:url';
import { remember } from '../../support/remember.js';
import { toJson } from '../escape.js';
import { importPeer } from '../peer.js';

/** What a page may need in the browser, and the line that provides it. They run in this order. */
const FEATURES = {
  gDom: (base: string) => `bide.installGDom(${toJson(base)});`,
  replay: () => 'page.use(page.replay);',
  visible: () => 'page.use(page.printing, page.layoutOfTriggers);',
  openers: () => 'page.use(page.layoutOfOpeners);',
  dynamics: () => 'page.findDynamics();',
  lazy: () => 'page.runLazyWidgets();',
  expressions: () => 'page.armExpressions();',
  plain: () => 'document.addEventListener("DOMContentLoaded", () => bide.start());',
  // Alpine components can import nothing from this bundle, so their helpers are global.
  alpine: () => `document.addEventListener("alpine:init", () => plugin(window.Alpine));
    window.Bide ??= { props: bide.props, require: bide.loadAssets, loadAssets: bide.loadAssets };`,
};

export type Feature = keyof typeof FEATURES;

const IMPORTS = `import * as bide from './index.js';
import * as page from './page.js';
import plugin from './alpine.js';`;

const bundles = new Map<string, Promise<string>>();

/** Bundles the parts of the built browser runtime that these features use. */
export const runtimeOf = (features: Feature[], base: string) => {
  const lines = Object.entries(FEATURES).flatMap(([name, line]) =>
    features.includes(name as Feature) ? line(base) : [],
  );
  const contents = [IMPORTS, ...lines].join('\n');
  return remember(bundles, contents, async () => {
    const { build } = await importPeer(() => import('esbuild'));
    const folder = fileURLToPath(new URL('.', import.meta.url));
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      minify: true,
      format: 'iife',
      write: false,
      logLevel: 'silent',
    });
    return outputFiles.map(({ text }) => text).join('');
  });
};
