import { join, resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { messageOf, reword } from '../support/errors.js';
import { stopAll, type Stop } from '../support/stop.js';
import { openOutput } from './output/output.js';
import { assertOutBy, pagePaths, type OutBy } from './output/paths.js';
import { normaliseBase } from './render/base.js';
import type { BuildContext } from './site/context.js';
import { openPublicFiles } from './site/public-files.js';
import { loadSite } from './site/site.js';
import { findSitemap, readSitemap } from './site/sitemap.js';
import { grouped, lineOf, type Warning } from './warnings.js';
import { startWatchdog, type Watchdog } from './watchdog.js';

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
  /**
   * How many ms the site's code may take with nothing finishing, or 0 for no limit.
   * Default: ten minutes, with a warning after one.
   */
  timeout?: number;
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

/** What the caller of a build owns, so that it still has them if the build never returns. */
interface Supervision {
  watchdog: Watchdog;
  /** Grows as the build goes. */
  warnings: Warning[];
  /** The caller runs these when the build is over. */
  stops: Stop[];
}

/** `onSlow` hears of slow code at the time, and not only when the build is over. */
export const supervise = (timeout?: number, onSlow?: (text: string) => void): Supervision => {
  const warnings: Warning[] = [];
  const onLongWait = (text: string) => {
    warnings.push({ text });
    onSlow?.(`warning: ${text}`);
  };
  const watchdog = startWatchdog({ timeout, onSlow, onLongWait });
  return { watchdog, warnings, stops: [watchdog.stop] };
};

const contextFor = (options: BuildOptions, { watchdog, warnings }: Supervision): BuildContext => {
  const dir = resolve(options.dir ?? '.');
  const out = resolve(dir, options.out ?? 'out');
  if (['public', 'src'].some((source) => (out + sep).startsWith(join(dir, source) + sep))) {
    throw Error(`expected an output folder outside public and src, not ${out}`);
  }
  const base = normaliseBase(options.base);
  return {
    dir,
    out,
    base,
    watch: watchdog.watch,
    warn: (text, page) => warnings.push({ text, page }),
  };
};

export const buildUnder = async (supervision: Supervision, options: BuildOptions) => {
  const { outBy = 'url', strict, onProgress } = options;
  const { warnings, stops } = supervision;
  const context = contextFor(options, supervision);
  assertOutBy(outBy);
  const sitemap = readSitemap(findSitemap(context.dir), context.warn);
  const paths = pagePaths(sitemap, outBy);
  const { render, shared } = await loadSite(context, sitemap, stops);
  const publicFiles = openPublicFiles(context);
  const pages: BuiltPage[] = [];
  const output = openOutput(context.out);
  stops.push(output.close);

  for (const [path, content] of shared) output.write(path, content, 'a CSS module');
  for (let start = 0; start < sitemap.length; start += PAGES_AT_ONCE) {
    const batch = sitemap.slice(start, start + PAGES_AT_ONCE);
    const rendering = batch.map(async (page) => ({ url: page.url, ...(await render(page)) }));
    // Only the first failure is taken, and in the sitemap's order, so that it is the same each time.
    void Promise.allSettled(rendering);
    for (const page of rendering) {
      const { url, html, files, bytes, warnings: texts } = await page;
      const file = paths[pages.length] as string;
      output.write(file, html, `page ${url}`);
      for (const [path, content] of Object.entries(files)) {
        if (!output.has(path)) output.write(path, content, `page ${url}`);
      }
      publicFiles.notePage(html);
      pages.push({ url, file, bytes });
      for (const text of texts) context.warn(text, url);
    }
    onProgress?.(pages.length, sitemap.length);
    // Node runs timers, and reports a promise that no one waited for, only between tasks.
    await setImmediate();
  }
  await publicFiles.addTo(output);

  if (strict && warnings.length > 0) {
    // Moved into the error, so that they are not told twice.
    throw Error(`warnings are errors with --strict:\n${grouped(warnings.splice(0)).join('\n')}`);
  }
  output.commit();
  return { out: context.out, pages };
};

/** Builds the site in a folder. If it rejects, the previous output still works. */
export const build = async (options: BuildOptions = {}): Promise<BuildResult> => {
  const supervision = supervise(options.timeout);
  const { warnings, stops } = supervision;
  try {
    return { ...(await buildUnder(supervision, options)), warnings: warnings.map(lineOf) };
  } catch (error) {
    // A misspelt key is often why a widget has no data.
    const notes = grouped(warnings).map((line) => `\nwarning: ${line}`);
    throw notes.length > 0 ? reword(error, messageOf(error) + notes.join('')) : error;
  } finally {
    stopAll(stops);
  }
};
