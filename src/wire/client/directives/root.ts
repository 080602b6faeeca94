import { on } from '../../../support/on.js';
import { stopAll, type Stop } from '../../../support/stop.js';
import { when } from '../../../core/triggers/when.js';
import { runFor } from '../actions.js';
import type { Bind } from '../directive.js';
import { componentOf, components, type Component } from '../component.js';
import { dispatchAll } from '../dispatch.js';
import { applyFeatureEffects } from '../effects.js';
import { features } from '../features.js';
import { addPainter } from '../paint.js';
import { beginPlaceholder } from './lazy.js';

/** Sends the server the events that it listens for. */
const relayEvents = (component: Component): Stop => {
  const { root } = component;
  const relay = ({ type, detail }: Event & { detail?: unknown }) => {
    // A server takes a list or a map of arguments.
    const given = detail ?? {};
    const params = typeof given === 'object' ? given : [given];
    return runFor(root, component, { method: '__dispatch', params: [type, params] });
  };
  // One that bubbles is heard on the window.
  const relayIfDirect = (event: Event) => !event.bubbles && relay(event);

  const stops: Stop[] = [];
  let current: string[] | undefined;
  const listen = () => {
    if (current === component.listeners) return;
    current = component.listeners;
    stopAll(stops);
    for (const name of current) stops.push(on(window, name, relay), on(root, name, relayIfDirect));
  };
  listen();
  // A lazy component's listeners come with its first reply, after which it is painted.
  const removePainter = addPainter(component, listen);
  return () => {
    removePainter();
    stopAll(stops);
  };
};

/** Carries out the effects of a component's first render. */
const begin = async (component: Component) => {
  const { root, effects, hasBegun } = component;
  if (hasBegun) return;
  component.hasBegun = true;
  applyFeatureEffects(component, effects);
  // It stands in for this page, so Back must not lead here again.
  if (effects.redirect) location.replace(effects.redirect);

  const entries = Object.entries(effects);
  const lasting = entries.filter(([name]) => !/^(dispatches|xjs)$/.test(name));
  // A copy of the page, such as Turbo keeps, must not repeat the others.
  if (lasting.length < entries.length) {
    root.setAttribute('wire:effects', JSON.stringify(Object.fromEntries(lasting)));
  }
  if (!effects.dispatches?.length) return;
  // By then the page's scripts and other components can hear them.
  await when('event(DOMContentLoaded) || load');
  await dispatchAll(component, effects.dispatches);
};

/** `wire:id`: the component is in the page, hears its events, and may have yet to load. */
export const bindRoot: Bind = ({ element }, stops) => {
  const component = componentOf(element);
  const { id, uploading } = component;
  components.set(id, component);
  stops.push(relayEvents(component), () => {
    if (components.get(id) === component) components.delete(id);
    for (const upload of uploading.values()) upload.abort();
    stopAll(component.stops);
  });
  for (const feature of features) feature.onComponent?.(component);
  void begin(component);
  if (component.lazyCall) stops.push(beginPlaceholder(component));
};
