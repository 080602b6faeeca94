import { EAGER } from '../language/parser.js';
import type { Fire } from '../language/types.js';

import { explain } from '../points.js';
import { armTriggers } from '../triggers/arm-triggers.js';
import { parse } from '../triggers/parse.js';
import type { Island } from './island.js';
import { disarm, tellChange, wake } from './life-cycle.js';
import { reportFor } from './state.js';

/** A bad expression is logged, and counts as met: better early than never. */
const read = (island: Island, expression: string) => {
  try {
    return parse(expression);
  } catch (error) {
    reportFor(island, explain(error, island.adapter.describe(island)));
    return EAGER;
  }
};

/** Watches for an expression while an island waits. */
export const armFor = (
  island: Island,
  expression: string,
  onMet: Fire,
  targets = [island.element],
) => {
  const strategy = read(island, expression);
  for (const target of targets) {
    island.armed?.push(armTriggers(strategy, target, onMet, (error) => reportFor(island, error)));
  }
  // It may have woken at once, before this was there to be stopped.
  if (island.state) disarm(island);
  tellChange(island);
};

/**
 * Has a waiting island wake when this expression is met, in place of any earlier one. Any one of the
 * `targets` can meet it. False if nothing has changed.
 */
export const waitFor = (island: Island, expression: string, targets?: Element[]) => {
  if (island.phase !== 'waiting' || island.expression === expression) return false;
  disarm(island);
  island.expression = expression;
  island.armed = [];
  armFor(island, expression, (event) => wake(island, event), targets);
  return true;
};
