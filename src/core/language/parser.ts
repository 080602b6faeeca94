import { tokensOf } from './tokens.js';
import type { Combination, Condition, Strategy, StrategyError, Vocabulary } from './types.js';

/** The token that follows the last. */
const END = '';
const ENDS_AN_AND = ['||', 'then', ')', END];
const CUTS_ARGUMENT_SHORT = ['"', "'", END];
const BRACKETS_AND_QUOTES = /^\(\s*(['"]?)(.*?)\1\s*\)\s*$/s;

export const KNOWN_TRIGGER = 'a trigger';
export const VALID_ARGUMENT = 'a valid argument';

export const faultIn = (expression: string, position: number, expected: string): StrategyError => {
  const message = `Bide: expected ${expected} at position ${position} in "${expression}"`;
  return Object.assign(new Error(message), { expression, position, expected });
};

/** Parses by recursive descent, loosest operator first. Throws a `StrategyError` at the first fault. */
export const parseExpression = (expression: string, vocabulary: Vocabulary): Strategy => {
  const tokens = tokensOf(expression.trim() ? expression : 'eager');
  const current = () => tokens[0]?.[0].toLowerCase() ?? END;
  const position = () => tokens[0]?.index ?? expression.length;
  const fault = (expected: string) => faultIn(expression, position(), expected);
  /** Steps over the current token if it is this one. */
  const accept = (token: string) => current() === token && tokens.shift();

  const readJoined = (
    operator: Combination['operator'],
    readPart: () => Strategy,
    isJoined: () => unknown = () => accept(operator),
  ): Strategy => {
    const operands: [Strategy, ...Strategy[]] = [readPart()];
    while (isJoined()) operands.push(readPart());
    return operands[1] ? { operator, operands } : operands[0];
  };

  const readOr = () => readJoined('||', readThen);
  const readThen = () => readJoined('then', readAnd);
  const readAnd = () => readJoined('&&', readOperand, acceptAnd);

  /** A single bar also means "and", and so does nothing but space before the next operand. */
  const acceptAnd = () => accept('&&') || accept('|') || !ENDS_AN_AND.includes(current());

  const readOperand = (): Strategy => {
    if (!accept('(')) return readCondition();
    const group = readOr();
    if (!accept(')')) throw fault('")"');
    return group;
  };

  const readCondition = (): Condition => {
    const name = current();
    const signature = vocabulary.get(name);
    if (!signature) throw fault(KNOWN_TRIGGER);
    tokens.shift();
    const start = position();
    if (accept('(')) skipArgument();
    const argument = expression.slice(start, position()).replace(BRACKETS_AND_QUOTES, '$2');
    if (signature.accepts?.test(argument) === false)
      throw faultIn(expression, start, VALID_ARGUMENT);
    return { name, argument };
  };

  /** An argument is in another language (CSS, an event name), so only its brackets are read. */
  const skipArgument = () => {
    while (!accept(')')) {
      if (CUTS_ARGUMENT_SHORT.includes(current())) throw fault('")"');
      if (accept('(')) skipArgument();
      else tokens.shift();
    }
  };

  const strategy = readOr();
  if (current() !== END) throw fault('the end');
  return strategy;
};
