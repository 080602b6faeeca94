// Takes over the triggers that depend on where an element is.
import type { Hook } from '../../core/points.js';
import { HOVER_EVENTS } from '../../core/triggers/hover.js';
import { interactionsIn } from '../../core/triggers/interaction.js';
import { triggers } from '../../core/triggers/registry.js';
import type { Trigger } from '../../core/triggers/types.js';
import { subscribeFor } from '../../support/by-target.js';
import { captureAt, listenOnWindow } from '../../support/listen.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { visible } from './visible.js';

const relay = (type: string) => (emit: (node: EventTarget, event: Event) => void) => ({
  disconnect: listenOnWindow(
    [type],
    (event) => event.composedPath().forEach((node) => emit(node, event)),
    true,
  ),
});

const listenInside = (
  element: Element,
  types: string[],
  listener: (event: Event) => void,
): Stop => {
  // Some events never leave a shadow root, and a closed one hides where the others come from.
  if (element.getRootNode() instanceof ShadowRoot) return captureAt(element, types, listener);
  const stops = types.map((type) => subscribeFor(type, element, listener, relay(type)));
  return () => stopAll(stops);
};

const FINER: Record<string, Trigger> = {
  visible,
  hover: (fire, { element }) => listenInside(element, HOVER_EVENTS, fire),
  interaction: (fire, { element, argument }) =>
    listenInside(element, interactionsIn(argument), fire),
};

/** It changes the definitions, so that other features' hooks at `arm` hold in whatever order they were added. */
export const parse: Hook<'parse'> = (next, expression, vocabulary) => {
  for (const [name, arm] of Object.entries(FINER)) {
    const definition = triggers().get(name);
    // A page's own trigger of that name has no `accepts`.
    if (definition?.accepts) definition.arm = arm;
  }
  return next(expression, vocabulary);
};
