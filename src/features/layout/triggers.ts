// Takes over the triggers that depend on where an element is.
import type { Hook } from '../../core/points.js';
import { HOVER_EVENTS } from '../../core/triggers/hover.js';
import { interactionsIn } from '../../core/triggers/interaction.js';
import { triggers } from '../../core/triggers/registry.js';
import type { Trigger } from '../../core/triggers/types.js';
import { subscribeFor } from '../../support/by-target.js';
import { captureAt } from '../../support/listen.js';
import { stopAll } from '../../support/stop.js';
import { idOf, splitTarget, visibleAnywhere } from './by-id.js';

const relay = (type: string) => (emit: (target: unknown, event: Event) => void) => ({
  disconnect: captureAt(window, [type], (event) => {
    for (const node of event.composedPath()) {
      emit(node, event);
      emit(idOf(node), event);
    }
  }),
});

const listeningFor =
  (typesIn: (argument: string) => string[]): Trigger =>
  (fire, { element, argument }) => {
    const { id, rest } = splitTarget(argument);
    const types = typesIn(rest);
    // Some events never leave a shadow root, and a closed one hides where the others come from.
    if (!id && element.getRootNode() instanceof ShadowRoot) return captureAt(element, types, fire);
    const stops = types.map((type) => subscribeFor(type, id ?? element, fire, relay(type)));
    return () => stopAll(stops);
  };

const FINER: Record<string, Trigger> = {
  visible: visibleAnywhere,
  hover: /* @__PURE__ */ listeningFor(() => HOVER_EVENTS),
  interaction: /* @__PURE__ */ listeningFor(interactionsIn),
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
