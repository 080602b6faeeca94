import { tokensOf } from '../core/language/tokens.js';
import type { Strategy, StrategyError, Vocabulary } from '../core/language/types.js';
import { parseWithHints } from '../features/hints/expressions.js';
import { conditionsIn } from './conditions.js';
import { diagnoseMedia } from './media.js';
import { diagnosePrecedence } from './precedence.js';
import { withQueriesBracketed } from './rewrites.js';
import { didYouMean, nearest } from './spelling.js';
import type { Diagnosis } from './types.js';

/** What people write who know another tool, or another language. */
const MEANT = new Map([
  ...['lazy', 'intersect', 'viewport', 'scroll'].map((word) => [word, 'visible'] as const),
  ...['click', 'focus', 'interact'].map((word) => [word, 'interaction'] as const),
  ...['mouseover', 'mouseenter'].map((word) => [word, 'hover'] as const),
  ...['delay', 'timeout'].map((word) => [word, 'timer'] as const),
  ...['and', '&', ',', '+'].map((word) => [word, '&&'] as const),
  ['or', '||'],
  ['onload', 'load'],
  ['on-load', 'load'],
]);

/** These are an error with no argument. */
const EXAMPLES = new Map([
  ['timer', 'timer(500ms)'],
  ['media', 'media(min-width: 60em)'],
]);

const queriesIn = (strategy: Strategy) =>
  conditionsIn(strategy).flatMap(({ name, argument }) => (name === 'media' ? argument : []));

const diagnoseQueries = (expression: string, strategy: Strategy) => {
  let searchFrom = 0;
  return queriesIn(strategy).flatMap((query) => {
    const offset = expression.indexOf(query, searchFrom);
    searchFrom = offset + query.length;
    return diagnoseMedia(query, offset);
  });
};

const faultOf = (expression: string, vocabulary: Vocabulary) => {
  try {
    parseWithHints(expression, vocabulary);
    return undefined;
  } catch (error) {
    return error as StrategyError;
  }
};

const isClean = (expression: string, vocabulary: Vocabulary) =>
  !faultOf(expression, vocabulary) &&
  diagnoseQueries(expression, parseWithHints(expression, vocabulary)).length === 0;

/** What was probably meant by the token at a fault, if that mends the expression as far as the next operator. */
const replacementFor = (
  { expression, position }: StrategyError,
  token: string,
  vocabulary: Vocabulary,
) => {
  const meant = MEANT.get(token) ?? nearest(token, [...vocabulary.keys(), 'then']);
  if (!meant) return undefined;
  const rest = expression.slice(position + token.length);
  return [meant, EXAMPLES.get(meant) ?? meant].find((candidate) => {
    const mended = expression.slice(0, position) + candidate + rest;
    const fault = faultOf(mended, vocabulary);
    if (!fault) return isClean(mended, vocabulary);
    return /&&|\|\|/.test(mended.slice(position + candidate.length, fault.position));
  });
};

const explain = (fault: StrategyError, vocabulary: Vocabulary): Diagnosis => {
  const { expression, position, expected } = fault;
  const bracketed = withQueriesBracketed(expression);
  if (isClean(bracketed, vocabulary)) {
    const message = 'expected a whole media query in the brackets of one media()';
    return { severity: 'error', position, message, fix: didYouMean(bracketed) };
  }

  const written = tokensOf(expression).find(({ index }) => index === position)?.[0] ?? '';
  const token = written.toLowerCase();
  const wantsName = expected.startsWith('one of');
  const fix = didYouMean(wantsName ? replacementFor(fault, token, vocabulary) : undefined);
  const isUnknownName = wantsName && /^[\w-]+$/.test(token) && !/^(and|or|then)$/.test(token);
  if (!isUnknownName) return { severity: 'error', position, message: `expected ${expected}`, fix };
  const known = `The triggers are ${[...vocabulary.keys()].join(', ')}.`;
  return {
    severity: 'error',
    position,
    message: `unknown trigger "${written}"`,
    fix: fix ?? known,
  };
};

/** All that is wrong with the expression in an attribute of this name. */
export const diagnose = (
  attribute: string,
  expression: string,
  vocabulary: Vocabulary,
): Diagnosis[] => {
  if (attribute.startsWith('ax-')) {
    const message = `${attribute} is async-alpine 1's, and Bide ignores it`;
    return [
      { severity: 'warning', position: 0, message, fix: `Rename it to ${attribute.slice(1)}.` },
    ];
  }
  let strategy: Strategy;
  try {
    strategy = parseWithHints(expression, vocabulary);
  } catch (error) {
    return [explain(error as StrategyError, vocabulary)];
  }
  const mayBeAsyncAlpines = attribute.endsWith('x-load');
  return [
    ...diagnoseQueries(expression, strategy),
    ...(mayBeAsyncAlpines ? diagnosePrecedence(expression) : []),
  ];
};
