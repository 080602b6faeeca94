// Writes the declarations that users' code can reach, and no others.
import { posix } from 'node:path';
import ts from 'typescript';
import { declarations } from './compile.mjs';
import { writeToDist } from './write.mjs';

// TypeScript cannot derive this from an ES module's default export.
const pluginTypesForRequire = (path) => `import type * as entry from '${path}';
declare const plugin: typeof entry.default & typeof entry;
declare namespace plugin {
  type AsyncAlpine = entry.AsyncAlpine;
  type AsyncOptions = entry.AsyncOptions;
  type Loader = entry.Loader;
}
export = plugin;
`;

const importsOf = (file) =>
  ts
    .preProcessFile(declarations.get(file))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName.replace(/\.js$/, '.d.ts')));

const writeReachable = (folder, entries) => {
  const files = new Set(entries.map((name) => `entries/${name}.d.ts`));
  for (const file of files) {
    writeToDist(`${folder}/${file}`, declarations.get(file));
    for (const imported of importsOf(file)) files.add(imported);
  }
};

export const writeTypes = () => {
  const dual = ['index', 'alpine', 'core', 'core-alpine', 'features'];
  writeReachable('types', [...dual, 'components', 'static', 'wire', 'wire-host', 'inject', 'vite']);
  writeReachable('types-cjs', dual);
  writeToDist('types-cjs/package.json', '{ "type": "commonjs" }\n');
  writeToDist('alpine.d.cts', pluginTypesForRequire('./types-cjs/entries/alpine.js'));
  writeToDist('core/alpine.d.cts', pluginTypesForRequire('../types-cjs/entries/core-alpine.js'));
};
