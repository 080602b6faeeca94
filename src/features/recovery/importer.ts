// One module's attempts to be imported. Each learns from the failure of the one before.
import { untilLoaded } from '../../support/loaded.js';
import { remember } from '../../support/remember.js';
import { moduleUrlIn, neverArriving, stylesheetUrlIn } from './import-failure.js';
import { preloadedUrls } from '../../core/head-start/preload.js';
import { importNatively, neverArrived } from '../../core/network/import-url.js';
import type { Hook } from '../../core/points.js';
import { checkIntegrity, isFileOf, nextRetryUrl, urlOf } from './retry-url.js';
import { soleImportOf, type SoleImport } from './sole-import.js';
import { withViteError } from './vite-error.js';
import type { Source } from '../../core/network/types.js';
import { resolveUrl } from '../../core/network/url.js';

/** Vite asks for a stylesheet only once, and would let the next attempt through without it. */
const refetchStylesheet = async (url: string) => {
  const links = document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]');
  const failed = [...links].find(({ href }) => href === resolveUrl(url));
  if (!failed) return true;
  const link = failed.cloneNode() as HTMLLinkElement;
  failed.replaceWith(link);
  return untilLoaded(link);
};

/** Makes an attempt. */
type Importer = () => Promise<unknown>;

const createImporter = (source: Source, name: string): Importer => {
  let retryUrl: string | undefined;
  let missingStylesheet: string | undefined;
  let isUnderWay = false;

  const readSource = (): SoleImport | undefined =>
    typeof source === 'string' ? { specifier: source, isWhole: true } : soleImportOf(source, name);

  /** Firefox may name a dependency, which must never be imported in the module's place. */
  const isOwn = (failedUrl: string) => {
    if (retryUrl) return failedUrl === retryUrl;
    const wanted = readSource();
    return wanted !== undefined && isFileOf(wanted, failedUrl);
  };

  /** Another import of a URL that hangs would only join the first. */
  const passHungImport = () => {
    const isCertain = typeof source === 'string' && !source.startsWith('/');
    const hungUrl = retryUrl ?? (isCertain && urlOf({ specifier: source, isWhole: true }));
    if (hungUrl) retryUrl = nextRetryUrl(hungUrl);
  };

  const importAgain = async (url: string) => {
    if (!(await checkIntegrity(url))) throw neverArriving(url);
    const exports = await importNatively(url);
    const pick = readSource()?.pick;
    return pick ? exports[pick] : exports;
  };

  const importNow = async () => {
    if (missingStylesheet && !(await refetchStylesheet(missingStylesheet))) {
      throw neverArriving(missingStylesheet);
    }
    missingStylesheet = undefined;
    if (retryUrl) return importAgain(retryUrl);
    return typeof source === 'string' ? importNatively(source) : withViteError(() => source(name));
  };

  /** The URL under which the page has preloaded the file, if it has. */
  const preloadedUrl = () => {
    const wanted = readSource();
    return wanted && preloadedUrls().find((url) => isFileOf(wanted, url));
  };

  const attempt: Importer = async () => {
    if (isUnderWay) passHungImport();
    isUnderWay = true;
    try {
      return await importNow().finally(() => (isUnderWay = false));
    } catch (thrown) {
      missingStylesheet ??= stylesheetUrlIn(thrown);
      if (missingStylesheet) throw neverArriving(missingStylesheet);
      if (!neverArrived(thrown)) throw thrown;

      // A browser may answer an import with a preload's failure, and WebKit does so for good.
      const preloaded = retryUrl ? undefined : preloadedUrl();
      const failedUrl = preloaded ?? moduleUrlIn(thrown) ?? retryUrl;
      if (failedUrl && isOwn(failedUrl)) retryUrl = nextRetryUrl(failedUrl);
      if (preloaded) return attempt();
      throw thrown;
    }
  };
  return attempt;
};

const importers = new WeakMap<object, Importer>();

export const importModule: Hook<'importModule'> = (_, source, name, download) =>
  remember(importers, download, () => createImporter(source, name))();
