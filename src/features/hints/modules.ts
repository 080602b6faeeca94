// What was found in place of a module's function, and the names that would have worked.
import { neverArrived, withoutRetry } from '../../core/network/import-url.js';
import { urlIn } from '../../core/network/module.js';
import { nameOf, type ModuleIndex } from '../../core/network/named-modules.js';
import { settings } from '../../core/network/settings.js';
import type { Exports, Fault } from '../../core/network/types.js';
import { resolveUrl } from '../../core/network/url.js';
import type { Hook } from '../../core/points.js';
import { messageOf, reword } from '../../support/errors.js';

const isObject = (value: unknown): value is Exports => typeof value === 'object' && value !== null;

const describe = (value: unknown) => (isObject(value) ? 'an object' : `"${String(value)}"`);

/** A sentence for an error about an unknown name. Empty if the page has given no names. */
export const knownNamesIn = (index: ModuleIndex) => {
  const names = [...index.values()].map(({ key }) => nameOf(key));
  return names.length > 0 ? `. The known names are ${names.join(', ')}` : '';
};

const mismatchIn = ({ exports, wanted = '', tag }: Fault) => {
  const orClass = tag ? `, or the class or a definition of <${tag}>,` : '';
  if (!isObject(exports)) return `${describe(exports)}, but expected a module or a function`;
  return wanted in exports
    ? `${describe(exports[wanted])}, but expected a function as the export "${wanted}"${orClass}`
    : `the exports {${Object.keys(exports).join(', ')}}, but expected the export "${wanted}"${orClass}`;
};

/** A URL that does not load may have been meant as a name. */
const hintFor = ({ name, written, source }: Fault) => {
  const known = knownNamesIn(settings().moduleIndex);
  const mayBeName = known && name === written && source === resolveUrl(name);
  return mayBeName ? `. No module is named "${name}"${known}` : '';
};

const placeOf = ({ written, name }: Fault) => urlIn(written) ?? `the loader for "${name}"`;

const wordsFor = (found: string, fault: Fault) => {
  const { name, source, wanted } = fault;
  // With no module, it is about an expression.
  if (!source) return name ? found.replace('Bide:', () => `Bide: for "${name}",`) : found;
  if (wanted !== undefined) return `Bide: found ${mismatchIn(fault)} in ${placeOf(fault)}`;
  // A module that threw throws the same error again at each import.
  if (found.startsWith('Bide: ')) return found;
  const hint = neverArrived(found) ? hintFor(fault) : '';
  return `Bide: expected a working module from ${placeOf(fault)}, but got: ${withoutRetry(found)}${hint}`;
};

export const explain: Hook<'explain'> = (next, error, fault) => {
  const found = messageOf(error);
  // For a loader, only the browser's words tell which file it was.
  const url = urlIn(fault.source) ?? /module: (\S+)$/.exec(withoutRetry(found))?.[1];
  return next(Object.assign(reword(error, wordsFor(found, fault)), url && { url }), fault);
};
