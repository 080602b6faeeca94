import { parseExpression } from '../strategy/parser.js';
import { remember } from '../strategy/remember.js';
import type { Strategy, StrategyError } from '../strategy/types.js';
import { triggers } from './registry.js';

const trees = new Map<string, Strategy>();

/** Parses an expression into a tree, which callers share. Throws a `StrategyError` if it is bad. */
export const parse = (expression: string): Strategy =>
  remember(trees, expression, () =>
    parseExpression(expression, triggers, (message, expected, position): StrategyError =>
      Object.assign(Error(message), { expression, position, expected }),
    ),
  );
