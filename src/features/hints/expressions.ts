// Says what a bad expression should have had, and refuses one that no person wrote.
import {
  faultIn,
  KNOWN_TRIGGER,
  parseExpression,
  VALID_ARGUMENT,
} from '../../core/language/parser.js';
import { tokensOf } from '../../core/language/tokens.js';
import type { Strategy, StrategyError, Vocabulary } from '../../core/language/types.js';
import type { Hook } from '../../core/points.js';
import { remember } from '../../support/remember.js';

const MAX_LENGTH = 1024;
const MAX_DEPTH = 32;
// Expressions such as `event(open-123)` never repeat, and would fill a long-lived page's memory.
const MOST_TREES = 1000;

const TAKES: Partial<Record<string, string>> = {
  idle: 'a time in ms or s, as in idle(5s)',
  timer: 'a time in ms or s, as in timer(500ms)',
  visible: 'one to four lengths in px or %, as in visible(200px)',
  media: 'a media query, as in media(min-width: 60em)',
  'save-data': 'true or false, as in save-data(false)',
};

const OPERATORS = 'one of the operators &&, || and then';
const BEFORE_OPERAND = /^(&&|\|\|?|then|\(|)$/;
// What people write between two triggers in place of an operator: a word, or any punctuation.
const MISTAKEN_OPERATOR = /^(and|or|[^\w-].*)$/s;

// A query of several parts, which lacks the brackets around it all.
const LOOSE_QUERY = /media[^)]*\)\s*(and|or|,)\s*\(/i;

export const argumentOf = (name: string) => TAKES[name] ?? `no argument, as in ${name}`;

const checkLimits = (expression: string) => {
  if (expression.length > MAX_LENGTH)
    throw faultIn(expression, MAX_LENGTH, `at most ${MAX_LENGTH} characters`);
  let depth = 0;
  let previous = '';
  for (const { 0: token, index } of tokensOf(expression)) {
    if (token === ')') depth--;
    // The bracket of an argument may be one level further in.
    if (token === '(' && ++depth > MAX_DEPTH && BEFORE_OPERAND.test(previous))
      throw faultIn(expression, index, `at most ${MAX_DEPTH} levels`);
    previous = token.toLowerCase();
  }
};

const betterFor = ({ expression, position, expected }: StrategyError, vocabulary: Vocabulary) => {
  const before = tokensOf(expression.slice(0, position)).at(-1)?.[0].toLowerCase() ?? '';
  if (expected === VALID_ARGUMENT) return argumentOf(before);
  if (expected !== KNOWN_TRIGGER) return expected;
  const names = `one of ${[...vocabulary.keys()].join(', ')}`;
  if (BEFORE_OPERAND.test(before)) return names;
  if (LOOSE_QUERY.test(expression)) return 'one argument, as in media((...) and (...))';
  const found = tokensOf(expression.slice(position))[0]?.[0].toLowerCase() ?? '';
  return MISTAKEN_OPERATOR.test(found) ? OPERATORS : `${OPERATORS}, or ${names}`;
};

export const parseWithHints = (
  expression: string,
  vocabulary: Vocabulary,
  read = parseExpression,
) => {
  checkLimits(expression);
  try {
    return read(expression, vocabulary);
  } catch (thrown) {
    const error = thrown as StrategyError;
    throw faultIn(expression, error.position, betterFor(error, vocabulary));
  }
};

const trees = new Map<string, Strategy>();

/** The checks take time, so each expression is read once, and callers share its tree. */
export const parse: Hook<'parse'> = (next, expression, vocabulary) => {
  if (trees.size >= MOST_TREES) trees.clear();
  return remember(trees, expression, () => parseWithHints(expression, vocabulary, next));
};
