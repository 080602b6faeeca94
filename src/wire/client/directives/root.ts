import { stopAll, type Stops } from '../../../strategy/stop.js';
import { runFor } from '../actions.js';
import type { Bind } from '../bindings.js';
import { addPainter, componentOf, components, IN_VIEW } from '../component.js';
import { on } from '../listen.js';
import { bindLazy } from './lazy.js';

/** `wire:id`: the component is in the page, hears its events, and may have yet to load. */
export const bindRoot: Bind = (directive, stops) => {
  const component = componentOf(directive.element);
  const { root, id, uploading } = component;
  const hear = ({ type, detail }: Event & { detail?: unknown }) =>
    runFor(root, component, { method: '__dispatch', params: [type, detail ?? {}] });

  // A lazy component's listeners may come with its first reply.
  const listening: Stops = [];
  let heard: string[];
  const listen = () => {
    if (heard === component.heard) return;
    stopAll(listening);
    for (const name of (heard = component.heard)) {
      listening.push(
        on(window, name, hear),
        on(root, name, (event) => event.bubbles || hear(event)),
      );
    }
  };
  listen();
  addPainter(component, listen, stops);
  components.set(id, component);
  stops.push(() => {
    if (components.get(id) === component) components.delete(id);
    stopAll(listening);
    for (const upload of uploading.values()) upload.abort();
  });

  // With no expression of its own, a placeholder does as its server meant.
  if (!root.hasAttribute('wire:lazy')) {
    bindLazy({ ...directive, value: root.hasAttribute(IN_VIEW) ? 'visible' : '' }, stops);
  }
};
