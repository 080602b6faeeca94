// Two things that would run one plain element: Alpine, or another version of Bide.
import type { Hook } from '../../core/points.js';
import { report } from '../../support/report.js';

// Copies of Bide that share no record, being of different versions, still see this mark.
const OWNER = /* @__PURE__ */ Symbol.for('bide');
const OURS = {};

type Claimable = Element & { [OWNER]?: unknown };

export const identify: Hook<'identify'> = (next, element: Claimable, kind) => {
  if (kind !== 'plain') return next(element, kind);
  if (!element[OWNER] && element.hasAttribute('x-load')) {
    report(new Error('Bide: expected data-bide or x-load, not both'), element);
    element[OWNER] = 'x-load';
  }
  return (element[OWNER] ?? OURS) === OURS ? next(element, kind) : undefined;
};

export const change: Hook<'change'> = (next, island) => {
  const element: Claimable = island.element;
  if (island.adapter.kind === 'plain') element[OWNER] = island.phase === 'ended' ? undefined : OURS;
  next(island);
};
