import type { Failure, Island, State } from '../../island/island.js';
import { report } from '../../island/report.js';
import { announce } from '../../island/state.js';
import type { Reply, Snapshot } from '../protocol.js';
import { rebind } from './bindings.js';
import { liveData, paint, unpaint, type Component, type Task } from './component.js';
import { connection, type RequestError } from './connection.js';
import { dataOf, isSame, merge, type Data } from './data.js';
import { dispatch, emit } from './dispatch.js';
import { morphComponent } from './morph.js';

/** Gives a lazy element the states and events that Bide's other lazy elements have. */
export const showState = (host: Element, state: State, failure?: Failure) =>
  announce({ host, state, failure } as Island);

/** Takes the server's new state, and carries out its effects. `sent` is the data that it answers. */
export const applyReply = (component: Component, tasks: Task[], reply: Reply, sent: Data) => {
  const { html, dispatches = [], redirect, returns = [], listeners } = reply.effects ?? {};
  const { lazyCall, local, root } = component;
  component.encoded = reply.snapshot;
  component.snapshot = JSON.parse(reply.snapshot) as Snapshot;
  component.confirmed = dataOf(component.snapshot);
  component.heard = listeners ?? component.heard;
  component.lazyCall = undefined;
  for (const [key, value] of Object.entries(dataOf(component.snapshot))) {
    const merged = merge(sent[key], local[key], value);
    if (!isSame(merged, local[key])) liveData(component)[key] = merged;
  }
  // A copy of the page, such as Turbo keeps, starts from here.
  root.setAttribute('wire:snapshot', reply.snapshot);

  if (connection.isOpen) {
    // The morph must see the server's last markup, without what the indicators have added.
    unpaint(component);
    if (html && root.isConnected) morphComponent(component, html);
    rebind(root);
    paint(component);
    if (lazyCall) showState(root, 'ready');
    for (const each of dispatches) dispatch(component, each);
    if (redirect) location.href = redirect;
  }
  let index = 0;
  for (const { method, succeed } of tasks) succeed(method[0] === '$' ? null : returns[index++]);
};

/** Leaves the component as it was, with the visitor's edits still to be sent. */
export const applyFailure = (component: Component, tasks: Task[], error: RequestError) => {
  const { root, lazyCall, queued } = component;
  const failure = { ...error, cause: error };
  // Nothing may reach a placeholder before its mount, which is not repeated unasked.
  for (const { fail } of [...tasks, ...(lazyCall ? queued.splice(0) : [])]) fail(error);
  paint(component);
  if (lazyCall) return showState(root, 'error', failure);
  report(error, root);
  emit(root.isConnected ? root : window, 'bide:error', failure);
};
