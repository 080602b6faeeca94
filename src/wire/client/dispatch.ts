import { afterMicrotasks } from '../../support/timers.js';
import type { Dispatch } from '../protocol.js';
import { componentsNamed, type Component } from './component.js';
import { connection } from './connection.js';

// Alpine's observer reports, some versions put the work off once more, and then its effects run.
const MICROTASKS_TO_START = 3;

export const emit = (target: EventTarget, name: string, detail?: unknown) =>
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));

const dispatched = new WeakSet<Event>();

/** Whether an event is a component's, and not the browser's or another script's. */
export const isDispatch = (event: Event) => dispatched.has(event);

/** Turns a dispatch into DOM events. One that no component has sent starts at the window. */
export const dispatch = (
  sender: Component | undefined,
  { name, params = {}, self, component, to = component, ref, el }: Dispatch,
) => {
  const send = (target: EventTarget, bubbles: boolean) => {
    const event = new CustomEvent(name, { detail: params, bubbles });
    dispatched.add(event);
    target.dispatchEvent(event);
  };
  const selector = ref ? `[wire\\:ref="${CSS.escape(ref)}"]` : el;
  if (to) for (const { root } of componentsNamed(to)) send(root, false);
  else if (self && sender) send(sender.root, false);
  else if (selector) sender?.root.querySelectorAll(selector).forEach((each) => send(each, false));
  else send(sender?.root.isConnected ? sender.root : window, true);
};

/** Sends a server's dispatches, once Alpine has started the markup that came with them. */
export const dispatchAll = async (component: Component, dispatches: Dispatch[]) => {
  await afterMicrotasks(MICROTASKS_TO_START);
  if (connection.isOpen) for (const each of dispatches) dispatch(component, each);
};
