// While an element loads, an act on what its `interaction(#id)` or `hover(#id)` names is held as if it were inside.
import type { Island } from '../../core/island/island.js';
import type { Strategy } from '../../core/language/types.js';
import type { Hook } from '../../core/points.js';
import { idOf, splitTarget } from './by-id.js';

const loading = new Set<Island>();

const isOpenedBy = (strategy: Strategy, ids: unknown[]): boolean =>
  'operator' in strategy
    ? strategy.operands.some((operand) => isOpenedBy(operand, ids))
    : ['interaction', 'hover'].includes(strategy.name) &&
      ids.includes(splitTarget(strategy.argument).id);

export const change: Hook<'change'> = (next, island) => {
  if (island.state === 'loading') loading.add(island);
  else loading.delete(island);
  next(island);
};

export const path: Hook<'path'> = (next, event) => {
  const elements = next(event);
  const ids = elements.map(idOf);
  const opened = [...loading].filter(({ armed }) => armed[0] && isOpenedBy(armed[0].strategy, ids));
  return [...elements, ...opened.map(({ element }) => element)];
};
