// The build's own Rollup plugins.
import { posix } from 'node:path';
import { minify } from '@swc/core';
import MagicString from 'magic-string';
import { minifySync } from 'vite';

const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const minifier = (comments) => ({
  name: 'minifier',
  renderChunk: (code, _, { format }) =>
    minify(code, {
      ecma: 2022,
      module: format === 'es',
      // As many passes as change anything. Early returns gzip better than what they would be turned into.
      compress: { passes: 0, if_return: false },
      mangle: true,
      sourceMap: true,
      // A script that is sent with no charset is read in the page's encoding, which may be any.
      format: { asciiOnly: true, comments, preserveAnnotations: format === 'es' },
    }),
});

/** An app's bundler minifies the modules once more. Vite's minifier does that for the scripts. */
export const asAnAppWould = {
  name: 'as-an-app-would',
  renderChunk: (code, { fileName }) =>
    minifySync(fileName, code, {
      compress: { target: 'es2022' },
      codegen: { asciiOnly: true },
      sourcemap: true,
    }),
};

/** That minifier drops the comments which tell a bundler to leave an `import()` alone. */
export const markImports = {
  name: 'mark-imports',
  renderChunk(code) {
    const marked = new MagicString(code);
    for (const { 0: call, index } of code.matchAll(/\bimport\((?=[\w$]+\))/g))
      marked.appendLeft(index + call.length, '/* @vite-ignore */ /* webpackIgnore: true */');
    return { code: marked.toString(), map: marked.generateMap({ hires: 'boundary' }) };
  },
};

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

/** What the minifier's `asciiOnly` does, for a bundle that is not minified. */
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
