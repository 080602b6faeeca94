import { parseExpression } from '../language/parser.js';
import type { Strategy } from '../language/types.js';
import { remember } from '../../support/remember.js';
import { through } from '../points.js';
import { allTriggers } from './registry.js';

// Expressions such as `event(open-123)` never repeat, and would fill a long-lived page's memory.
const MOST_TREES = 1000;

const trees = new Map<string, Strategy>();

/** Parses an expression into a tree, which callers share. Throws a `StrategyError` if it is bad. */
export const parse = (expression: string): Strategy =>
  remember(trees, expression, () => {
    if (trees.size >= MOST_TREES) trees.clear();
    return parseExpression(expression, through('vocabulary', allTriggers));
  });
