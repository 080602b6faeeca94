import type { Stop } from '../../support/stop.js';
import type { Combination, Condition, Fire, Strategy } from './types.js';

/** A tree that is being watched. It says how far it is met, also after it has stopped. */
export interface Armed {
  readonly strategy: Strategy;
  isMet: boolean;
  /** Those of a combination's operands that have been armed so far. */
  readonly operands?: Armed[];
  readonly stop: Stop;
}

/** Starts to watch for one condition. */
export type Watch = (condition: Condition, fire: Fire) => Stop | void;

const armCondition = (condition: Condition, onMet: Fire, watch: Watch): Armed => {
  let isStopped = false;
  let stopWatching: Stop | void;
  const stop = () => {
    isStopped = true;
    // A page's own trigger may return anything.
    if (typeof stopWatching === 'function') stopWatching();
    stopWatching = undefined;
  };
  const armed = { strategy: condition, isMet: false, stop };

  stopWatching = watch(condition, (event) => {
    if (isStopped) return;
    armed.isMet = true;
    stop();
    onMet(event);
  });
  // A trigger may fire before it has returned the way to stop it.
  if (isStopped) stop();
  return armed;
};

const armCombination = (combination: Combination, onMet: Fire, watch: Watch): Armed => {
  const { operator } = combination;
  const operands: Armed[] = [];
  let unmetCount = operator === '||' ? 1 : combination.operands.length;
  let latestEvent: Event | undefined;
  let isStopped = false;
  const stop = () => {
    isStopped = true;
    operands.forEach((operand) => operand.stop());
  };
  const armed = { strategy: combination, isMet: false, operands, stop };

  const armOperand = (index: number) => {
    const strategy = combination.operands[index];
    if (!strategy || isStopped) return;
    operands[index] = arm(strategy, (event) => onOperandMet(index, event), watch);
    // Arming it may have set off whatever stops the whole.
    if (isStopped) stop();
  };

  const onOperandMet = (index: number, event?: Event) => {
    latestEvent = event ?? latestEvent;
    unmetCount--;
    if (unmetCount === 0) {
      armed.isMet = true;
      stop();
      onMet(latestEvent);
    } else if (operator === 'then') {
      armOperand(index + 1);
    }
  };

  if (operator === 'then') armOperand(0);
  else combination.operands.forEach((_, index) => armOperand(index));
  return armed;
};

/**
 * Arms a tree and calls `onMet` once, with the latest event among the conditions that met it.
 * Whatever is met or can no longer matter is released at that moment.
 */
export const arm = (strategy: Strategy, onMet: Fire, watch: Watch): Armed =>
  'operator' in strategy
    ? armCombination(strategy, onMet, watch)
    : armCondition(strategy, onMet, watch);
