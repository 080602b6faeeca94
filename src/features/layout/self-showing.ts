import { alpineName } from '../../core/page-alpine.js';
import { displayOf } from '../../support/position.js';

// After Alpine's prefix. A bare `x-bind` may bind anything.
const SHOWING_DIRECTIVE = /^(cloak|show|bind|bind:(hidden|style|class|open))(\.|$)/;
const SHOWING_CODE = /\$(el|root)\.(show|toggle|open|hidden|style|class|removeAttribute)/;

const shows = ({ name, value }: Attr) => {
  const directive = name.replace(/^:/, alpineName('bind:')).split(alpineName(''))[1] ?? '';
  return SHOWING_DIRECTIVE.test(directive) || SHOWING_CODE.test(value);
};

/** Whether an element is hidden, and has an Alpine directive that shows it but waits for its own start. */
export const isHiddenUntilStart = (element: Element) =>
  element.hasAttribute(alpineName('load')) &&
  [...element.attributes].some(shows) &&
  displayOf(element) === 'none';
