import { report } from '../island/report.js';

// Global, so that two copies of Bide on one page cannot both start an element.
const OWNER = /* @__PURE__ */ Symbol.for('bide');
const THIS_COPY = {};

type Claimable = Element & { [OWNER]?: unknown };

/** Takes an element, unless something else runs it. */
export const claim = (element: Claimable) => {
  if (!element[OWNER] && element.hasAttribute('x-load')) {
    report(Error('Bide: expected data-bide or x-load, not both'), element);
    element[OWNER] = 'x-load';
  }
  return (element[OWNER] ??= THIS_COPY) === THIS_COPY;
};

export const unclaim = (element: Claimable) => delete element[OWNER];
