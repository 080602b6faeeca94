import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const FEATURES = readdirSync('src/features');

/** The features of which a bundle holds any code. */
const featuresIn = (contents) => {
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: 'src' },
    bundle: true,
    metafile: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  expect(files).toContain('src/core/points.ts');
  return FEATURES.filter((name) => files.some((file) => file.includes(`features/${name}/`)));
};

const CORE = `export * from './core/alpine/plugin.ts'; export * from './core/plain/start.ts';
  export * from './core/early/hold.ts';`;

test('the core holds no feature', () => expect(featuresIn(CORE)).toEqual([]));

test.each(FEATURES)('%s brings no other feature with it', (name) =>
  expect(featuresIn(`${CORE} export * from './features/${name}/index.ts'`)).toEqual([name]),
);

test('the core speaks of no feature, but to say that one is missing', () => {
  const files = readdirSync('src/core', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const speaking = files.filter((name) =>
    /printing|printout|livewire|fragment(?!Origins)/i.test(
      readFileSync(`src/core/${name}`, 'utf8'),
    ),
  );
  expect(speaking).toEqual(['missing.ts']);
});
