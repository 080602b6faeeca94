// What was found in place of a module's function, and the names that would have worked.
import { describe } from '../../core/describe.js';
import type { Island, Start } from '../../core/island/island.js';
import { neverArrived, withoutRetry } from '../../core/network/import-url.js';
import { urlIn } from '../../core/network/module.js';
import { nameOf, type Modules } from '../../core/network/named-modules.js';
import type { Exports } from '../../core/network/types.js';
import { resolveUrl } from '../../core/network/url.js';
import { customNameOf } from '../../core/plain/custom-element.js';
import { moduleMaps } from '../../core/plain/modules.js';
import { messageOf, reword } from '../../support/errors.js';

const NO_FUNCTION = /^Bide: expected a function as the export "(.*?)"/;

// One of CommonJS's variables is not there.
const COMMONJS = /^ReferenceError.*\b(module|exports|require)\b/;

const isObject = (value: unknown): value is Exports => typeof value === 'object' && value !== null;

const inWords = (value: unknown) => (isObject(value) ? 'an object' : `"${String(value)}"`);

/** A sentence for an error about an unknown name. Empty if the page has given no names. */
export const knownNamesIn = (maps: Modules[]) => {
  const names = [...new Set(maps.flatMap(Object.keys).map(nameOf))];
  return names.length > 0 ? `. The known names are ${names.join(', ')}` : '';
};

const mismatchIn = (exports: unknown, wanted: string, tag?: string | false | null) => {
  const orClass = tag ? `, or the class or a definition of <${tag}>,` : '';
  if (!isObject(exports)) return `${inWords(exports)}, but expected a module or a function`;
  return wanted in exports
    ? `${inWords(exports[wanted])}, but expected a function as the export "${wanted}"${orClass}`
    : `the exports {${Object.keys(exports).join(', ')}}, but expected the export "${wanted}"${orClass}`;
};

const adviceOn = (error: unknown, source: unknown) => {
  if (source instanceof Promise) return '. It is a promise: write () => import(...)';
  return COMMONJS.test(String(error)) ? '. It is CommonJS, not an ES module' : '';
};

const explain = (island: Island, error: unknown) => {
  const { sources } = describe(island);
  const isPlain = island.adapter.kind === 'plain';
  const written = urlIn(sources[0])?.trim().split('#')[0];
  const place = written ?? `the loader for "${island.identity}"`;
  const found = messageOf(error);
  const { cause, url: failedUrl } = Object(error) as { cause?: unknown; url?: string };

  const wanted = NO_FUNCTION.exec(found)?.[1];
  // Bide's own need no more words, nor does a module that throws the same error again.
  if (wanted === undefined && found.startsWith('Bide: ')) return error;
  // A URL that does not load may have been meant as a name.
  const known =
    isPlain &&
    neverArrived(error) &&
    failedUrl === resolveUrl(place, island.base) &&
    knownNamesIn(moduleMaps());
  const hint = known ? `. No module is named "${place}"${known}` : adviceOn(error, sources[0]);
  const message =
    wanted === undefined
      ? `Bide: expected a working module from ${place}, but got: ${withoutRetry(found)}${hint}`
      : `Bide: found ${mismatchIn(cause, wanted, isPlain && customNameOf(island.element))} in ${place}`;
  // For a loader, only the browser's words tell which file it was.
  const url =
    failedUrl ??
    /module: (\S+)$/.exec(withoutRetry(found))?.[1] ??
    (written?.includes('.') && resolveUrl(written, island.base));
  return Object.assign(reword(error, message), url && { url });
};

export const explainModules = (island: Island, download: () => Start | Promise<Start>) => {
  if (!['Alpine', 'plain', 'directive'].includes(island.adapter.kind)) return download();
  const rethrow = (error: unknown): never => {
    throw explain(island, error);
  };
  try {
    const found = download();
    return found instanceof Promise ? found.catch(rethrow) : found;
  } catch (error) {
    return rethrow(error);
  }
};
