import { join, resolve, sep } from 'node:path';
import { within } from './errors.js';
import { normaliseBase } from './render/base.js';
import { filesUnder } from './site/files.js';
import { openOutput } from './site/output.js';
import { assertOutBy, pagePaths, type OutBy } from './site/paths.js';
import { loadSite } from './site/site.js';
import { findSitemap, readSitemap } from './site/sitemap.js';

// Handlers often wait for a network, so several pages are under way at once.
const PAGES_AT_ONCE = 16;

export interface BuildOptions {
  /** The folder with the sitemap. Default: the working directory. */
  dir?: string;
  /** Where the site is written, from `dir`. Default: `out`. */
  out?: string;
  /** The path that the site is served under. Default: `/`. */
  base?: string;
  /** What names a page's folder. Default: `url`. */
  outBy?: OutBy;
  /** Makes any warning fail the build. */
  strict?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface BuiltPage {
  url: string;
  /** Its file, from the output's root. */
  file: string;
  bytes: { initial: number; deferred: number };
}

export interface BuildResult {
  /** The output's absolute path. */
  out: string;
  pages: BuiltPage[];
  warnings: string[];
}

/** Builds the site in a folder. If it rejects, the previous output is as it was. */
export const build = async (options: BuildOptions = {}): Promise<BuildResult> => {
  const { outBy = 'url', strict, onProgress } = options;
  const dir = resolve(options.dir ?? '.');
  const out = resolve(dir, options.out ?? 'out');
  const base = normaliseBase(options.base);
  const webRoot = join(dir, 'public');
  assertOutBy(outBy);
  const sitemapPath = findSitemap(dir);
  if ([webRoot, join(dir, 'src')].some((source) => (out + sep).startsWith(source + sep))) {
    throw Error(`expected an output folder outside public and src, not ${out}`);
  }

  const sitemap = readSitemap(sitemapPath);
  const paths = pagePaths(sitemap, outBy);
  const render = await loadSite(dir, sitemap, base);
  const result: BuildResult = { out, pages: [], warnings: [] };
  const output = openOutput(out);

  try {
    for (let start = 0; start < sitemap.length; start += PAGES_AT_ONCE) {
      const rendering = sitemap
        .slice(start, start + PAGES_AT_ONCE)
        .map((page) =>
          within(`page ${page.url}`, async () => ({ url: page.url, ...(await render(page)) })),
        );
      // Taken in the sitemap's order, so that the same fault is reported each time.
      for (const outcome of await Promise.allSettled(rendering)) {
        if (outcome.status === 'rejected') throw outcome.reason;
        const { url, html, files, warnings, bytes } = outcome.value;
        const file = paths[result.pages.length] as string;
        output.write(file, html);
        for (const [path, content] of Object.entries(files))
          if (!output.has(path)) output.write(path, content);
        result.pages.push({ url, file, bytes });
        result.warnings.push(...warnings.map((text) => `page ${url}: ${text}`));
      }
      onProgress?.(result.pages.length, sitemap.length);
    }

    for (const file of filesUnder(webRoot)) {
      if (output.has(file))
        result.warnings.push(`public/${file} is left out, since a page has its path`);
      else output.copy(file, join(webRoot, file));
    }
    if (strict && result.warnings[0]) {
      throw Error(`warnings are errors with --strict:\n${result.warnings.join('\n')}`);
    }
  } catch (error) {
    output.abandon();
    throw error;
  }
  output.commit();
  return result;
};
