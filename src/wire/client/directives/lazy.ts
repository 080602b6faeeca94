import { report } from '../../../island/report.js';
import type { Stops } from '../../../strategy/stop.js';
import { when } from '../../../triggers/when.js';
import { REFRESH, runFor } from '../actions.js';
import type { Bind, Directive } from '../bindings.js';
import { componentOf } from '../component.js';
import { connection } from '../connection.js';
import type { Data } from '../data.js';
import { showState } from '../reply.js';

/** Calls `onMet` once the expression is met. A bad one is reported, and counts as met. */
const arm = ({ element, value }: Directive, stops: Stops, onMet: () => unknown) => {
  const controller = new AbortController();
  const { signal } = controller;
  stops.push(() => controller.abort());
  // The other script build has the triggers that the page has defined.
  const wait = (window as { Bide?: { when?: typeof when } }).Bide?.when ?? when;
  void wait(value, { element, signal })
    .catch((error) => signal.aborted || report(error, element))
    .then(() => signal.aborted || onMet());
};

const mounted = new WeakSet<Element>();

const paramsOf = (element: Element) => {
  try {
    return JSON.parse(element.getAttribute('wire:params') ?? '{}') as Data;
  } catch (cause) {
    throw Error('Bide: expected JSON in wire:params', { cause });
  }
};

const mount = async (element: Element) => {
  if (mounted.has(element)) return;
  mounted.add(element);
  showState(element, 'loading');
  try {
    if (!connection.host) throw Error('Bide: wire:mount needs startWire({ host })');
    element.innerHTML = await connection.host.wire(element.getAttribute('wire:mount') as string, {
      params: paramsOf(element),
      lazy: element.hasAttribute('wire:lazy') ? false : undefined,
    });
    // By now the component's directives are bound.
    await null;
    showState(element, 'ready');
  } catch (cause) {
    mounted.delete(element);
    showState(element, 'error', { cause });
  }
};

/** `wire:lazy`: when a placeholder, or a `wire:mount`, is to load. */
export const bindLazy: Bind = (directive, stops) => {
  const { element } = directive;
  // With no value it means what `lazy: true` does.
  const value = directive.value || (directive.name === 'lazy' ? 'visible' : '');
  if (element.hasAttribute('wire:mount')) {
    return arm({ ...directive, value }, stops, () => mount(element));
  }
  const component = componentOf(element);
  if (!component.lazyCall) return;
  arm(
    { ...directive, value },
    stops,
    // Any request for a placeholder begins with its mount.
    () => component.lazyCall && runFor(element, component, REFRESH),
  );
};

/** `wire:mount`: has the page's own host render a component into this element. */
export const bindMount: Bind = (directive, stops) => {
  if (!directive.element.hasAttribute('wire:lazy')) bindLazy({ ...directive, value: '' }, stops);
};
