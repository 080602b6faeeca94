import { arm } from '../strategy/arm.js';
import { parseExpression } from '../strategy/parser.js';
import type { Stop } from '../strategy/stop.js';
import type { Fire } from '../strategy/types.js';
import { triggers } from './registry.js';
import type { Trigger } from './types.js';

/** Arms an expression on the real triggers. What fails goes to `onError`, then counts as met. */
export const armExpression = (
  expression: string,
  element: Element,
  onMet: Fire,
  onError: (error: unknown, element: Element) => void,
): Stop | void => {
  const guard = (fire: Fire, attempt: () => Stop | void) => {
    try {
      return attempt();
    } catch (error) {
      onError(error, element);
      fire();
    }
  };
  return guard(onMet, () =>
    arm(parseExpression(expression, triggers), onMet, ({ name, argument }, fire) =>
      guard(fire, () => (triggers[name] as [Trigger])[0](fire, { element, argument })),
    ),
  );
};
