// What a bundle does not name is not in it.
import { buildSync } from 'esbuild';
import { expect, test } from '@playwright/test';

// A piece of each feature's code that survives minifying.
const MARKS = {
  directives: 'imports the directive',
  fragments: 'expected a fragment, not a whole page',
  hints: 'one of the operators',
  layout: 'scrollMargin',
  placeholders: '__lazyLoad',
  printing: 'beforeprint',
  recovery: 'Unable to preload CSS',
  replay: 'bide:retold',
};

const featuresIn = (entry, names) => {
  const contents = `export * from '${entry}'; import { use } from '${entry}';
    import { ${names} } from 'bide/features'; use(${names});
    ${entry.endsWith('alpine') ? `export { default } from '${entry}'` : ''}`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return Object.keys(MARKS).filter((name) => text.includes(MARKS[name]));
};

for (const entry of ['bide/core', 'bide/core/alpine']) {
  test(`${entry} has only the features that are named`, async () => {
    expect(Object.keys(await import('bide/features'))).toEqual(Object.keys(MARKS));
    expect(featuresIn(entry, [])).toEqual([]);
    for (const name of Object.keys(MARKS)) expect(featuresIn(entry, [name])).toEqual([name]);
  });
}
