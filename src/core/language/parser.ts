import { END, readTokens } from './tokens.js';
import type { Combination, Condition, Strategy, Vocabulary } from './types.js';

const MAX_LENGTH = 1024;
const MAX_DEPTH = 32;

const ENDS_AN_AND = ['||', 'then', ')', END];
const UNCLOSED_QUOTE = /^['"]$/;
const BRACKETS_AND_QUOTES = /^\(\s*(['"]?)(.*?)\1\s*\)\s*$/s;

const OPERATORS = 'one of the operators &&, || and then';
// What people write between two triggers in place of an operator: a word, or any punctuation.
const MISTAKEN_OPERATOR = /^(and|or|[^\w-].*)$/s;

/** What an empty expression means. */
export const EAGER: Condition = { name: 'eager', argument: '' };

/** Parses by recursive descent, loosest operator first. Throws a `StrategyError` at the first fault. */
export const parseExpression = (expression: string, vocabulary: Vocabulary): Strategy => {
  const { current, position, skip, accept, fault } = readTokens(expression);
  const knownTriggers = () => `one of ${[...vocabulary.keys()].join(', ')}`;
  let depth = 0;

  const readJoined = (
    operator: Combination['operator'],
    readPart: () => Strategy,
    acceptOperator = () => accept(operator),
  ): Strategy => {
    const first = readPart();
    const operands = [first];
    while (acceptOperator()) operands.push(readPart());
    return operands.length > 1 ? { operator, operands } : first;
  };

  const readOr = () => readJoined('||', readThen);
  const readThen = () => readJoined('then', readAnd);
  const readAnd = () => readJoined('&&', readOperand, acceptAnd);
  const readOperand = () => (current() === '(' ? readGroup() : readCondition());

  /** A single bar also means "and", and so does nothing but space before the next operand. */
  const acceptAnd = () => {
    if (accept('&&') || accept('|')) return true;
    const token = current();
    if (ENDS_AN_AND.includes(token)) return false;
    if (token === '(' || vocabulary.has(token)) return true;
    throw fault(MISTAKEN_OPERATOR.test(token) ? OPERATORS : `${OPERATORS}, or ${knownTriggers()}`);
  };

  const readGroup = (): Strategy => {
    if (++depth > MAX_DEPTH) throw fault(`at most ${MAX_DEPTH} levels`);
    skip();
    const group = readOr();
    if (!accept(')')) throw fault('")"');
    depth--;
    return group;
  };

  const readCondition = (): Condition => {
    const name = current();
    const signature = vocabulary.get(name);
    if (!signature) throw fault(knownTriggers());
    skip();
    const start = position();
    if (current() === '(') skipBrackets();
    const argument = expression.slice(start, position()).replace(BRACKETS_AND_QUOTES, '$2');
    const { accepts, expected = 'a valid argument' } = signature;
    if (accepts && !accepts.test(argument)) throw fault(expected, start);
    return { name, argument };
  };

  /** An argument is in another language (CSS, an event name), so only its brackets are read. */
  const skipBrackets = () => {
    skip();
    while (!accept(')')) {
      if (current() === END || UNCLOSED_QUOTE.test(current())) throw fault('")"');
      if (current() === '(') skipBrackets();
      else skip();
    }
  };

  if (expression.length > MAX_LENGTH) throw fault(`at most ${MAX_LENGTH} characters`, MAX_LENGTH);
  if (current() === END) return EAGER;
  const strategy = readOr();
  if (current() !== END) throw fault('the end');
  return strategy;
};
