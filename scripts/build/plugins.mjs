// The build's own Rollup plugins.
import { posix } from 'node:path';
import terser from '@rollup/plugin-terser';
import { minify } from '@swc/core';
import MagicString from 'magic-string';

const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

const ON_IMPORTS = /vite-ignore|webpackIgnore/;

/** Terser leaves a call where it inlines a small function, and SWC does not. That is 2% of a core. */
export const inliner = {
  name: 'inliner',
  renderChunk: (code, _, { format }) =>
    minify(code, {
      ecma: 2022,
      module: format === 'es',
      // As many passes as change anything. Early returns gzip better than what they would be turned into.
      compress: { passes: 0, if_return: false },
      mangle: false,
      sourceMap: true,
      format: { comments: { regex: ON_IMPORTS.source + (format === 'es' ? '|__PURE__' : '') } },
    }),
};

/** Each call starts one thread, which its bundles share. A second would cost more to warm up than it saves. */
const terserWith = (compress, format) =>
  terser({
    maxWorkers: 1,
    ecma: 2022,
    compress: { sequences: false, ...compress },
    // A script that is sent with no charset is read in the page's encoding, which may be any.
    format: { ascii_only: true, wrap_func_args: false, ...format },
  });

/** Bundlers need the comments on `import()`, and those that say what has no side effect. */
export const minifier = terserWith({}, { comments: ON_IMPORTS, preserve_annotations: true });

/** For the core's scripts and the head start, which no bundler reads. They have no library, no constructor function, and no getter with an effect. */
export const coreMinifier = terserWith(
  { passes: 2, pure_getters: true, unsafe_arrows: true },
  { comments: false },
);

/** Has these exported functions do nothing, so that what only they use is left out. */
export const without = (names) => ({
  name: 'without',
  transform(code) {
    const changed = new MagicString(code);
    for (const { declaration } of this.parse(code).body) {
      const [{ id, init } = {}] = declaration?.declarations ?? [];
      if (names.includes(id?.name)) changed.overwrite(init.start, init.end, '() => {}');
    }
    if (!changed.hasChanged()) return null;
    return { code: changed.toString(), map: changed.generateMap({ hires: 'boundary' }) };
  },
});

/** What the minifier's `ascii_only` does, for a bundle that is not minified. */
export const asciiOnly = {
  name: 'ascii-only',
  renderChunk: (code) => code.replace(/[\u0080-\uffff]/g, escapeUnit),
};

/** The package has `src/` once, so a map holds only the source of bundled libraries. */
export const mapsPointToSource = {
  name: 'maps-point-to-source',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.map'))) {
      const map = JSON.parse(file.source);
      map.sourcesContent = map.sources.map((path, index) =>
        path.includes('node_modules/') ? map.sourcesContent[index] : null,
      );
      file.source = JSON.stringify(map);
    }
  },
};

/**
 * Node takes a `.js` file of this package for an ES module, so `require` gets a copy of each script
 * in a folder that says otherwise. The copy shares the script's map.
 */
export const copyForRequire = {
  name: 'copy-for-require',
  generateBundle(_, bundle) {
    for (const { fileName, code } of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      const copy = `commonjs/${fileName}`;
      const map = posix.relative(posix.dirname(copy), `${fileName}.map`);
      const source = code.replace(/(?<=\/\/# sourceMappingURL=).*/, map);
      this.emitFile({ type: 'asset', fileName: copy, source });
    }
  },
};
