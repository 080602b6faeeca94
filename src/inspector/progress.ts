import type { Island } from '../core/island/island.js';
import type { Armed } from '../core/language/arm.js';
import { triggers } from '../core/triggers/registry.js';
import { parseWithHints } from '../features/hints/expressions.js';
import { messageOf } from '../support/errors.js';
import type { Combination, Condition, Strategy } from '../core/language/types.js';

/** A part of an expression, and how far it is met. */
export interface Progress {
  /** A condition as it is written. Empty for a combination. */
  text: string;
  operator?: Combination['operator'];
  status: 'met' | 'not met' | 'not armed';
  operands: Progress[];
}

/** What is wrong with an island's expression. A bad one has been taken for `eager`. */
export const faultOf = ({ expression = '', armed }: Island) => {
  const strategy = armed[0]?.strategy;
  if (!strategy || !('name' in strategy) || strategy.name !== 'eager') return undefined;
  try {
    const now = parseWithHints(expression, triggers());
    return 'name' in now && now.name === 'eager'
      ? undefined
      : `Bide: a trigger in "${expression}" was defined too late`;
  } catch (error) {
    return messageOf(error);
  }
};

const textOf = ({ name, argument }: Condition) => (argument ? `${name}(${argument})` : name);

const statusOf = (armed?: Armed) => {
  if (!armed) return 'not armed';
  return armed.isMet ? 'met' : 'not met';
};

const read = (strategy: Strategy, armed?: Armed): Progress => {
  const status = statusOf(armed);
  if (!('operator' in strategy)) return { text: textOf(strategy), status, operands: [] };
  const operands = strategy.operands.map((each, index) => read(each, armed?.operands?.[index]));
  return { text: '', operator: strategy.operator, status, operands };
};

const countMet = ({ status, operands }: Progress): number =>
  operands.reduce((sum, each) => sum + countMet(each), status === 'met' ? 1 : 0);

/** A widget's expression is armed for each of its roots. This is the one that has come furthest. */
export const progressOf = (island: Island): Progress | undefined => {
  if (faultOf(island)) return undefined;
  // After the first, an element that nests has only its prefetch.
  const armed = island.adapter.attribute ? island.armed.slice(0, 1) : island.armed;
  const all = armed.map((each) => read(each.strategy, each));
  return (
    all.find(({ status }) => status === 'met') ??
    all.sort((one, other) => countMet(other) - countMet(one))[0]
  );
};

const WORDS = { '||': ' or ', '&&': ' and ', then: ', then ' };

/** The part of an expression that is still awaited, in words. */
export const awaitedIn = ({ text, operator, operands }: Progress, isInner = false): string => {
  if (!operator) return text;
  const unmet = operands.filter(({ status }) => status !== 'met');
  const areSeveral = unmet.length > 1;
  const words = unmet.map((each) => awaitedIn(each, isInner || areSeveral)).join(WORDS[operator]);
  return isInner && areSeveral ? `(${words})` : words;
};
