// Compiles the source once, for all the bundles.
import { readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { rollup } from 'rollup';

const isRelative = (id) => id.startsWith('.');

const modules = new Map();

const keepModules = {
  name: 'keep-modules',
  transform(code, id) {
    modules.set(id, { code, map: this.getCombinedSourcemap() });
  },
};

const compilation = await rollup({
  input: readdirSync('src/entries').map((name) => `src/entries/${name}`),
  external: (id, importer, isResolved) => Boolean(importer) && !isResolved && !isRelative(id),
  treeshake: false,
  plugins: [
    // `npm run lint` checks the types, so this only strips them.
    typescript({
      noCheck: true,
      inlineSources: true,
      declaration: true,
      declarationDir: 'dist/types',
    }),
    keepModules,
  ],
  onwarn(warning) {
    // Only the bundles have maps, so the plugin takes its own for needless.
    if (!warning.message.includes("'sourcemap' option")) throw Error(warning.message);
  },
});
const { output } = await compilation.generate({ dir: 'dist' });
await compilation.close();

/** The text of each `.d.ts` file, by its path from `dist/types`. */
export const declarations = new Map(
  output
    .filter(({ fileName }) => fileName.endsWith('.d.ts'))
    .map(({ fileName, source }) => [fileName.replace('types/', ''), source]),
);

/** A Rollup plugin that gives each source file as it was compiled. */
export const compiled = {
  name: 'compiled',
  resolveId: (id, importer) =>
    modules.has(importer) && isRelative(id)
      ? resolve(dirname(importer), id.replace(/\.js$/, '.ts'))
      : null,
  load: (id) => modules.get(id),
};
