import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { build } from '../../dist/static.js';
import { makeSite, readTree } from './site.js';

export const tempSite = (site) => {
  const dir = makeSite(site);
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
};

export const built = async (site, options) => {
  const result = await build({ dir: tempSite(site), ...options });
  const files = readTree(result.out);
  const html = files['index.html'];
  return { ...result, files, html, body: /<body>(.*)<\/body>/s.exec(html)?.[1] };
};
