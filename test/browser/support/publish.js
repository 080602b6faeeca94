import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bide, readTree } from '../../static/site.js';
import { expect } from './test.js';

/** A fixture that builds a site with the command, and serves its output as plain files. */
export const publish = async ({ site }, use) => {
  const dirs = [];
  await use((dir, prefix = '/') => {
    dirs.push(dir);
    expect(bide('build', dir, '--strict', '--base', prefix)).toMatchObject({ status: 0 });
    const files = readTree(join(dir, 'out'));
    for (const [path, content] of Object.entries(files))
      site.serve({ [prefix + path.replace(/index\.html$/, '')]: content });
    return (text) => prefix + Object.keys(files).find((path) => files[path].includes(text));
  });
  for (const dir of dirs) rmSync(dir, { recursive: true });
};
