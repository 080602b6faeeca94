import { arm, type Armed } from '../language/arm.js';
import type { Fire, Strategy } from '../language/types.js';
import { checkArgument } from '../missing.js';
import { through, type Points } from '../points.js';
import { triggers } from './registry.js';

export const armTrigger: Points['arm'] = (fire, context, name) => {
  const definition = triggers().get(name);
  // To a page's own trigger, any text is just text.
  if (definition?.accepts) checkArgument(context.argument);
  return definition?.arm(fire, context);
};

/** Arms a tree on the real triggers. One that throws goes to `onError`, and then counts as met. */
export const armTriggers = (
  strategy: Strategy,
  element: Element,
  onMet: Fire,
  onError: (error: unknown) => void,
): Armed =>
  arm(strategy, onMet, ({ name, argument }, fire) => {
    try {
      return through('arm', armTrigger, fire, { element, argument }, name);
    } catch (error) {
      onError(error);
      fire();
    }
  });
