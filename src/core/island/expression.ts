import type { Fire } from '../language/types.js';

import { armTriggers } from '../triggers/arm-triggers.js';
import { parse } from '../triggers/parse.js';
import type { Island } from './island.js';
import { disarm, tellChange, wake } from './life-cycle.js';
import { reportFor } from './state.js';

/** Watches for an expression while an island waits. */
export const armFor = (
  island: Island,
  expression: string,
  onMet: Fire,
  target = island.element,
) => {
  const onError = (error: unknown) => reportFor(island, error);
  let strategy;
  try {
    strategy = parse(expression);
  } catch (error) {
    // A bad expression counts as met: better early than never.
    onError(error);
    strategy = parse('');
  }
  island.armed.push(armTriggers(strategy, target, onMet, onError));
  // It may have woken at once, before this was there to be stopped.
  if (island.state) disarm(island);
  tellChange(island);
};

/** Has a waiting island wake when this expression is met, in place of any earlier one. False if nothing has changed. */
export const waitFor = (island: Island, expression: string) => {
  if (island.phase !== 'waiting' || island.expression === expression) return false;
  disarm(island);
  island.expression = expression;
  island.armed = [];
  armFor(island, expression, (event) => wake(island, event));
  return true;
};
