import { arm } from '../strategy/arm.js';
import { parseExpression } from '../strategy/parser.js';
import type { Stop } from '../strategy/stop.js';
import type { Condition, Fire } from '../strategy/types.js';
import { triggers } from './registry.js';
import type { Trigger } from './types.js';

/**
 * Arms an expression, or one of its conditions, on the real triggers. What fails goes to `onError`,
 * then counts as met.
 */
export const armExpression = (
  part: string | Condition,
  element: Element,
  fire: Fire,
  onError: (error: unknown, element: Element) => void,
): Stop | void => {
  try {
    const { name, argument } = part as Condition;
    return name
      ? (triggers[name] as [Trigger, RegExp])[0](fire, { element, argument })
      : arm(parseExpression(part as string, triggers), fire, (condition, onMet) =>
          armExpression(condition, element, onMet, onError),
        );
  } catch (error) {
    onError(error, element);
    fire();
  }
};
