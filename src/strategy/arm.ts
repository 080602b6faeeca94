import { stopAll, type Stop, type Stops } from './stop.js';
import type { Combination, Condition, Fire, Strategy } from './types.js';

/**
 * Arms a tree and calls `onMet` once, with the latest event among the conditions that met it.
 * Whatever is met or can no longer matter is released at that moment.
 */
export const arm = (
  strategy: Strategy,
  onMet: Fire,
  armCondition: (condition: Condition, fire: Fire) => Stop | void,
): Stop => {
  const { operator, operands = [strategy] } = strategy as Partial<Combination>;
  const stops: Stops = [];
  let unmet = operator === '||' ? 1 : operands.length;
  let armed = 0;
  let latest: Event | undefined;

  const stop = () => {
    unmet = 0;
    stopAll(stops);
  };
  const fire: Fire = (event) => {
    latest = event ?? latest;
    if (unmet && !--unmet) {
      stop();
      onMet(latest);
    }
    if (operator === 'then') armNext();
  };
  const armNext = () => {
    const operand = operands[armed++] as Condition;
    if (unmet)
      stops.push(operator ? arm(operand, fire, armCondition) : armCondition(operand, fire));
    // A trigger may fire before it has returned the way to stop it.
    if (!unmet) stop();
  };

  if (operator === 'then') armNext();
  else operands.forEach(armNext);
  return stop;
};
