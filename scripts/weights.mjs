// What a bundle of the built package weighs, in bytes after `gzip -9`.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

export const weightOf = (contents) =>
  gzipped(
    buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].contents,
  );

// Each is weighed beside the core that it is for.
const PLAIN = "export { start, use } from 'bide/core';";
const ALPINE = "export { default, use } from 'bide/core/alpine';";

export const weightOfFeature = (name) => {
  const core = name === 'fragments' ? PLAIN : ALPINE;
  return weightOf(`${core} export { ${name} } from 'bide/features';`) - weightOf(core);
};
