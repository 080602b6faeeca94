import { islandOf } from '../../core/island/registry.js';
import { failureOf } from '../../core/island/state.js';
import { report } from '../../support/report.js';
import type { Reply, Snapshot } from '../protocol.js';
import { rebind } from './bindings.js';
import { isServerCall, liveData, nameOf, type Component, type Task } from './component.js';
import { connection } from './connection.js';
import { dataOf, isSame, merge, type Data } from './data.js';
import { dispatchAll, emit } from './dispatch.js';
import { applyFeatureEffects } from './effects.js';
import { morphComponent } from './morph.js';
import { paint, unpaint } from './paint.js';

/** `sent` is the data that the snapshot answers. What the visitor has changed since is kept. */
const takeSnapshot = (component: Component, encoded: string, sent: Data) => {
  const { local, root } = component;
  component.encoded = encoded;
  component.snapshot = JSON.parse(encoded) as Snapshot;
  component.confirmed = dataOf(component.snapshot);
  // A second copy, since edits to the local data must not reach the confirmed.
  for (const [key, value] of Object.entries(dataOf(component.snapshot))) {
    const merged = merge(sent[key], local[key], value);
    if (!isSame(merged, local[key])) liveData(component)[key] = merged;
  }
  // A copy of the page, such as Turbo keeps, starts from here.
  root.setAttribute('wire:snapshot', encoded);
};

/** Takes the server's new state, and carries out its effects. */
export const applyReply = (component: Component, tasks: Task[], reply: Reply, sent: Data) => {
  const { effects = {} } = reply;
  const { html, dispatches = [], redirect, returns = [], listeners } = effects;
  const { root } = component;
  takeSnapshot(component, reply.snapshot, sent);
  component.listeners = listeners ?? component.listeners;
  component.effects = effects;
  component.lazyCall = undefined;

  if (connection.isOpen) {
    applyFeatureEffects(component, effects);
    // The morph must see the server's last markup, without what the indicators have added.
    unpaint(component);
    if (html && root.isConnected) morphComponent(component, html);
    rebind(root);
    paint(component);
  }
  const finish = () => {
    if (redirect && connection.isOpen) location.href = redirect;
    const calls = tasks.filter(isServerCall);
    for (const task of tasks)
      task.succeed(isServerCall(task) ? returns[calls.indexOf(task)] : null);
  };
  if (dispatches.length > 0) void dispatchAll(component, dispatches).then(finish);
  else finish();
};

/** Leaves the component as it was, with the visitor's edits still to be sent. */
export const applyFailure = (component: Component, tasks: Task[], error: unknown) => {
  const { root, lazyCall, queued } = component;
  // Nothing may reach a placeholder before its mount, which is not repeated unasked.
  const abandoned = lazyCall ? queued.splice(0) : [];
  for (const task of [...tasks, ...abandoned]) task.fail(error);
  paint(component);

  // A placeholder's island announces the failure of its mount.
  if (islandOf(root, 'wire')?.phase === 'downloading') return;
  report(error, root, nameOf(component));
  emit(root.isConnected ? root : window, 'bide:error', failureOf(error));
};
