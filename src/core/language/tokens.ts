import type { StrategyError } from './types.js';

// A word, a quoted string, a two-character operator, or any other character.
const TOKEN = /[\w-]+|(['"]).*?\1|&&|\|\||\S/gs;

/** The token that follows the last. */
export const END = '';

/** Each token, with its `index` in the expression. */
export const tokensOf = (expression: string) => [...expression.matchAll(TOKEN)];

/** Steps through the tokens of an expression. */
export const readTokens = (expression: string) => {
  const matches = tokensOf(expression);
  let index = 0;

  const current = () => matches[index]?.[0].toLowerCase() ?? END;
  const position = () => matches[index]?.index ?? expression.length;
  const skip = () => {
    index++;
  };

  /** Steps over the current token if it is this one. */
  const accept = (token: string) => {
    const isThere = current() === token;
    if (isThere) skip();
    return isThere;
  };

  const fault = (expected: string, at = position()): StrategyError => {
    const message = `Bide: expected ${expected} at position ${at} in "${expression}"`;
    return Object.assign(new Error(message), { expression, position: at, expected });
  };

  return { current, position, skip, accept, fault };
};
