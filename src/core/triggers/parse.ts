import { parseExpression } from '../language/parser.js';
import type { Strategy } from '../language/types.js';
import { through } from '../points.js';
import { triggers } from './registry.js';

/** Parses an expression into a tree. Throws a `StrategyError` if it is bad. */
export const parse = (expression: string): Strategy =>
  through('parse', parseExpression, expression, triggers());
