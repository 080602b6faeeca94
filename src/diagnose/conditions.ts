import type { Condition, Strategy } from '../core/language/types.js';

/** Every trigger in an expression, from left to right. */
export const conditionsIn = (strategy: Strategy): Condition[] =>
  'operator' in strategy ? strategy.operands.flatMap(conditionsIn) : [strategy];
