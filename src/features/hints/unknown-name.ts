import { andThen } from '../../support/and-then.js';
import { catalogue, componentOf } from '../../core/alpine/components.js';
import { isRegistered } from '../../core/alpine/registered.js';
import { alpine, readDirective } from '../../core/alpine/instance.js';
import type { Island, Start } from '../../core/island/island.js';
import { knownNamesIn } from './modules.js';

// The variable that an `x-data` begins with: `chart` in `chart()` or `chart.bar`. Names that begin
// with `$` are left to Alpine, whose magics they are.
const FIRST_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_$]*/u;
// An assignment or an arrow function does not read the name that it begins with.
const DEFINES_NAME = /^[^\s=({]+\s*=/;
const KEYWORDS = /^(new|function|async|await|void|typeof|undefined|if|let|const)$/;

/** Only an expression can see a script's top-level `const`, which is not on `window`. */
const typeOf = (element: Element, name: string) => {
  try {
    // Alpine's CSP build has no `typeof`. Where it can, let it throw rather than log.
    return (alpine().evaluateRaw ?? alpine().evaluate)(element, `typeof ${name}`) ?? 'undefined';
  } catch {
    return 'undefined';
  }
};

const isKnown = (element: Element, name: string) => {
  if (isRegistered(name) || name in alpine().$data(element)) return true;
  const type = typeOf(element, name);
  // An element is a global by its id, and a component often has the id of its name.
  const isJustAnId = name === componentOf(element) && Reflect.get(window, name) instanceof Element;
  return type === 'function' || (type !== 'undefined' && !isJustAnId);
};

/** Throws if `x-data` names something that is nowhere, which Alpine would start with no data. */
const checkName = (element: Element) => {
  const component = componentOf(element);
  const name = FIRST_NAME.exec(component)?.[0];
  if (!name || KEYWORDS.test(name) || isKnown(element, name)) return;
  if (DEFINES_NAME.test(readDirective(element, 'data')?.trim() ?? '')) return;
  const advice = component.includes('-')
    ? 'It is no JavaScript identifier: write it in camelCase'
    : `Check the name, or give it an ${alpine().prefixed('load-src')} or Alpine.asyncData`;
  const known = knownNamesIn(catalogue().modules);
  throw new Error(`Bide: found no component "${component}". ${advice}${known}`);
};

export const withNameCheck = (island: Island, found: Start | Promise<Start>) => {
  if (island.adapter.kind !== 'Alpine') return found;
  const withCheck = (start: Start) => () => {
    checkName(island.element);
    return start();
  };
  return andThen(found, withCheck);
};
