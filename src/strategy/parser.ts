import type { Strategy, Vocabulary } from './types.js';

const MAX_LENGTH = 1024;
const MAX_DEPTH = 32;
const LOOSEST_FIRST = ['||', 'then', '&&'] as const;

type CreateError = (message: string, expected: string, position: number) => Error;

/** Parses by recursive descent, and throws at the first fault. */
export const parseExpression = (
  expression: string,
  vocabulary: Vocabulary,
  createError = Error as (message: string) => Error as CreateError,
): Strategy => {
  // A word, a quoted string, a two-character operator, any other character, or the empty end.
  const tokens = [
    ...expression.replace(/^\s*$/, 'eager').matchAll(/[\w-]+|(['"]).*?\1|&&|\|\||\S|$/gs),
  ];
  let token: string;
  let position: number;

  const expect = (holds: unknown, expected: string, at = position) => {
    if (!holds)
      throw createError(
        `Bide: expected ${expected} at position ${at} in "${expression}"`,
        expected,
        at,
      );
  };

  const next = () => {
    const match = tokens.shift() as RegExpExecArray;
    token = match[0].toLowerCase();
    return (position = match.index);
  };

  const accept = (text: string) => token === text && next();

  // An argument is in another language (CSS, an event name), so only its brackets are read.
  const skipArgument = (): unknown => {
    if (!accept('(')) return;
    while (!accept(')')) {
      // The end, or a quote that is never closed.
      expect(!/^['"]?$/.test(token), '")"');
      if (!skipArgument()) next();
    }
    return true;
  };

  /** Reads operands joined by this level's operator. Below the last level, that is one operand. */
  const read = (depth: number, level: number): Strategy => {
    const operator = LOOSEST_FIRST[level];
    const operands: Strategy[] = [];
    const name = token;
    if (operator) {
      do operands.push(read(depth, level + 1));
      while (
        accept(operator) ||
        // A single bar, or nothing but space before the next operand, also means "and".
        (operator === '&&' && (accept('|') || !['||', 'then', ')', ''].includes(token)))
      );
    } else if (name === '(') {
      expect(depth < MAX_DEPTH, `at most ${MAX_DEPTH} levels`);
      next();
      operands.push(read(depth + 1, 0));
      expect(accept(')'), '")"');
    } else {
      const pattern = vocabulary[name]?.[1] as RegExp;
      expect(pattern, `one of ${Object.keys(vocabulary)}`);
      const start = next();
      skipArgument();
      const argument = expression
        .slice(start, position)
        .replace(/^\(\s*(['"]?)(.*?)\1\s*\)\s*$/s, '$2');
      expect(pattern.test(argument), 'a valid argument', start);
      return { name, argument };
    }
    return operands[1] ? { operator: operator as '&&', operands } : (operands[0] as Strategy);
  };

  expect(expression.length <= MAX_LENGTH, `at most ${MAX_LENGTH} characters`, MAX_LENGTH);
  next();
  const strategy = read(0, 0);
  expect(!tokens[0], 'the end');
  return strategy;
};
