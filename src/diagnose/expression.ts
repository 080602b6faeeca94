import { tokensOf } from '../core/language/tokens.js';
import type { Strategy, StrategyError, Vocabulary } from '../core/language/types.js';
import { parseWithHints } from '../features/hints/expressions.js';
import { diagnoseMedia } from './media.js';
import { diagnosePrecedence } from './precedence.js';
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

const explain = (
  { expression, position, expected }: StrategyError,
  vocabulary: Vocabulary,
): Diagnosis => {
  const written = tokensOf(expression).find(({ index }) => index === position)?.[0] ?? '';
  const token = written.toLowerCase();
  const wantsName = expected.startsWith('one of');
  const meant = wantsName
    ? (MEANT.get(token) ?? nearest(token, [...vocabulary.keys(), 'then']))
    : undefined;
  const isUnknownName = wantsName && /^[\w-]+$/.test(token) && !/^(and|or|then)$/.test(token);
  if (!isUnknownName) {
    const fix = meant === token ? undefined : didYouMean(meant);
    return { severity: 'error', position, message: `expected ${expected}`, fix };
  }
  const fix = didYouMean(meant) ?? `The triggers are ${[...vocabulary.keys()].join(', ')}.`;
  return { severity: 'error', position, message: `unknown trigger "${written}"`, fix };
};

const queriesIn = (strategy: Strategy): string[] => {
  if ('operator' in strategy) return strategy.operands.flatMap(queriesIn);
  return strategy.name === 'media' ? [strategy.argument] : [];
};

const diagnoseQueries = (expression: string, strategy: Strategy) => {
  let searchFrom = 0;
  return queriesIn(strategy).flatMap((query) => {
    const offset = expression.indexOf(query, searchFrom);
    searchFrom = offset + query.length;
    return diagnoseMedia(query, offset);
  });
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
