import { stopAll, type Stop } from '../../support/stop.js';
import type { Combination, Condition, Fire, Strategy } from './types.js';

/** A tree that is being watched. It says how far it is met, also after it has stopped. */
export interface Armed {
  readonly strategy: Strategy;
  isMet?: boolean;
  /** Those of a combination's operands that have been armed so far. */
  readonly operands: Armed[];
  readonly stop: Stop;
}

/** Starts to watch for one condition. */
export type Watch = (condition: Condition, fire: Fire) => Stop | void;

/**
 * Arms a tree and calls `onMet` once, with the latest event among the conditions that met it.
 * Whatever is met or can no longer matter is released at that moment.
 */
export const arm = (strategy: Strategy, onMet: Fire, watch: Watch): Armed => {
  const stops: Stop[] = [];
  let isStopped = false;
  const stop = () => {
    isStopped = true;
    stopAll(stops);
  };
  const armed: Armed = { strategy, operands: [], stop };

  /** A page's own trigger may return anything, and may fire before it has returned. */
  const keep = (stopPart: Stop | void) => {
    if (typeof stopPart === 'function') stops.push(stopPart);
    if (isStopped) stop();
  };

  const fire: Fire = (event) => {
    if (isStopped) return;
    armed.isMet = true;
    stop();
    onMet(event);
  };

  const armOperands = ({ operator, operands }: Combination) => {
    let metCount = 0;
    let latestEvent: Event | undefined;
    const armOperand = (operand: Strategy, index: number) => {
      if (!isStopped) keep((armed.operands[index] = arm(operand, onOperandMet, watch)).stop);
    };
    const onOperandMet: Fire = (event) => {
      latestEvent = event ?? latestEvent;
      const next = operands[++metCount];
      if (!next || operator === '||') fire(latestEvent);
      else if (operator === 'then') armOperand(next, metCount);
    };
    (operator === 'then' ? operands.slice(0, 1) : operands).forEach(armOperand);
  };

  if ('operator' in strategy) armOperands(strategy);
  else keep(watch(strategy, fire));
  return armed;
};
