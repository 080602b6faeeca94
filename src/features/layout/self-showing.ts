import { alpineName } from '../../core/page-alpine.js';

// After Alpine's prefix. A bare `x-bind` may bind anything.
const SHOWING_DIRECTIVE = /^(show|bind|bind:(hidden|style|class|open))(\.|$)/;
const SHOWING_CODE = /\$(el|root)\.(show|toggle|open|hidden|style|class|removeAttribute)/;

/** Whether an element has an Alpine directive that shows it, and that waits for its own start. */
export const showsItself = (element: Element) => {
  if (element.hasAttribute(alpineName('cloak')) || element.hasAttribute('x-cloak')) return true;
  // On any other element, Alpine is running them already.
  if (!element.hasAttribute(alpineName('load'))) return false;
  return [...element.attributes].some(({ name, value }) => {
    const directive = name.replace(/^:/, alpineName('bind:')).split(alpineName(''))[1] ?? '';
    return SHOWING_DIRECTIVE.test(directive) || SHOWING_CODE.test(value);
  });
};
