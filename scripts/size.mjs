// Checks the built files against their byte budgets.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { BUDGETS, gzipSize } from './budgets.mjs';

const bundleOf = (statement) =>
  buildSync({
    stdin: { contents: statement.replace('import', 'export'), resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;

for (const [subject, budget] of Object.entries(BUDGETS)) {
  const size = subject.startsWith('dist/')
    ? gzipSize(readFileSync(subject), basename(subject))
    : gzipSize(bundleOf(subject));
  console.log(`${size > budget ? 'OVER' : 'ok  '} ${size} of ${budget} B  ${subject}`);
  if (size > budget) process.exitCode = 1;
}
