import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { BUDGETS } from '../budgets.mjs';
import { pack } from './pack.mjs';

/**
 * One word compresses better than two, so `const` becomes `let`, and `forEach` becomes `map`. The
 * source therefore uses `forEach` on arrays only. Padding keeps the source map true.
 */
export const fewerWords = () => ({
  name: 'fewer-words',
  renderChunk: (code) => ({
    code: code.replace(/(?<=^\s*|for \()const /gm, 'let   ').replaceAll('.forEach(', '.map    ('),
    map: null,
  }),
});

/** Keeps a script's names off `window`. With nothing to export, a block does that. */
export const inBlock = () => ({
  name: 'in-block',
  renderChunk(code) {
    const leak = this.parse(code).body.find(
      ({ type, kind }) => type === 'FunctionDeclaration' || kind === 'var',
    );
    if (leak) this.error(`A block does not contain ${code.slice(leak.start, leak.start + 60)}…`);
    const block = new MagicString(code).replace(/;\s*$/, '').trim().prepend('{').append('}');
    return { code: block.toString(), map: block.generateMap({ hires: true }) };
  },
});

export const packed = () => ({
  name: 'packed',
  renderChunk: (code, { fileName }) => pack(code, fileName, BUDGETS[`dist/${fileName}`]),
});

const ALPINE_TYPES = `import type * as entry from './types-cjs/entries/alpine.js';
declare const plugin: typeof entry.default & { default: typeof entry.default };
declare namespace plugin {
  type AsyncAlpine = entry.AsyncAlpine;
  type AsyncOptions = entry.AsyncOptions;
  type Loader = entry.Loader;
}
export = plugin;
`;

/** Makes `require('bide/alpine')` give the plugin, which is also its own `.default`. */
export const commonJs = () => ({
  name: 'common-js',
  footer: ({ exports }) =>
    exports.includes('default')
      ? 'module.exports = Object.assign(exports.default, { default: exports.default });'
      : '',
  generateBundle() {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    emit('alpine.d.cts', ALPINE_TYPES);
    emit('types-cjs/package.json', '{ "type": "commonjs" }\n');
  },
});

/** Takes `when` from the main entry, so that both know the same triggers and share observers. */
export const whenFromIndex = () => ({
  name: 'when-from-index',
  resolveId: (id) =>
    id.endsWith('/triggers/when.js') ? { id: './index.js', external: true } : null,
});

/** Compiles TypeScript without checking it, which the first build has done for all of the source. */
export const stripTypes = () => ({
  name: 'strip-types',
  resolveId: (id, importer) =>
    id[0] === '.' && importer?.endsWith('.ts')
      ? resolve(dirname(importer), id.replace(/\.js$/, '.ts'))
      : null,
  transform: (code, id) =>
    id.endsWith('.ts')
      ? transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id })
      : null,
});
