import { report } from '../../support/report.js';

// Copies of Bide that share no record, being of different versions, still see this mark.
const OWNER = /* @__PURE__ */ Symbol.for('bide');

type Claimable = Element & { [OWNER]?: unknown };

/** Takes an element for `owner`, unless something else runs it. */
export const claim = (element: Claimable, owner: object) => {
  if (!element[OWNER] && element.hasAttribute('x-load')) {
    report(new Error('Bide: expected data-bide or x-load, not both'), element);
    element[OWNER] = 'x-load';
  }
  element[OWNER] ??= owner;
  return element[OWNER] === owner;
};

export const unclaim = (element: Claimable) => {
  delete element[OWNER];
};
