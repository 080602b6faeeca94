// An island's life, step by step in the order that it takes them. `phases.ts` names the phases.
import { andThen } from '../../support/and-then.js';
import { overdueIn } from '../../support/overdue.js';
import { stopAll } from '../../support/stop.js';
import { through } from '../points.js';
import type { Adapter, Failure, Island, Start } from './island.js';
import type { Phase, State } from './phases.js';
import { parentOf, register } from './registry.js';
import { announce, failureOf, showState, yieldBusy } from './state.js';

const nothing = () => {};

export const tellChange = (island: Island) => through('change', nothing, island);

export const tellFollowers = (island: Island) => stopAll(island.followers);

/** No phase follows `ended`, which is how a late step learns that it has nothing to do. */
const enter = (island: Island, phase: Phase, state?: State, failure?: Failure) => {
  if (island.phase === 'ended') return false;
  island.phase = phase;
  island.state = state;
  island.failure = failure;
  tellChange(island);
  return true;
};

const inMicrotask = (_: Island, step: () => void) => queueMicrotask(step);

/** Begins a life. The island waits until something wakes it. */
export const begin = (adapter: Adapter, element: Element, identity?: string): Island => {
  const island: Island = {
    adapter,
    element,
    identity,
    base: document.baseURI,
    stops: [],
    followers: [],
    armed: [],
    urgency: 0,
    phase: 'waiting',
  };
  register(element, island);
  tellChange(island);
  // A copy of an element has the state that its original had.
  showState(island);
  return island;
};

export const disarm = (island: Island) => island.armed.forEach((armed) => armed.stop());

/** Gets an island's code ahead of its turn. A failure is left for the real load to find. */
export const prefetch = (island: Island) =>
  // The page may still be registering its code in this task.
  void Promise.resolve()
    .then(() => through('download', island.adapter.download, island, true))
    .catch(nothing);

/** Ends the wait, or tries again after an error. In any other phase it does nothing. */
export const wake = (island: Island, trigger?: Event) => {
  if (!['waiting', 'failed', 'blocked'].includes(island.phase)) return;
  island.trigger ??= trigger;
  enter(island, 'met');
  advance(island);
};

/** The island around this one, while that is not ready. */
const holderOf = (island: Island) => {
  const parent = parentOf(island);
  return parent?.phase === 'ready' ? undefined : parent;
};

/**
 * Takes the next step if the island around this one allows it, and else waits to be told of a change
 * in that island. It is safe to call at any time, such as when the element has moved.
 */
export const advance = (island: Island) => {
  const { phase } = island;
  if (!['met', 'downloaded', 'blocked'].includes(phase)) return;
  const holder = holderOf(island);

  // A nested island downloads alongside its parent, and starts after it.
  if (phase === 'met' && (!holder || holder.state)) return queue(island, 'queued', download);
  if (!holder) return queue(island, 'due', start);
  holder.followers.push(() => advance(island));
  if (holder.failure && phase !== 'blocked') settle(island, 'blocked', holder.failure);
};

/** One event may wake thousands, so only what cannot wait is done here. */
const queue = (island: Island, phase: Phase, step: (island: Island) => unknown) => {
  enter(island, phase, 'loading');
  disarm(island);
  island.adapter.holdActs?.();
  through('schedule', island.adapter.schedule ?? inMicrotask, island, () => step(island));
  tellFollowers(island);
};

/** Goes on with what `work` gives, at once unless that is a promise. */
const attempt = async <Value>(
  island: Island,
  work: () => Value | Promise<Value>,
  onDone: (value: Value) => unknown,
) => {
  try {
    await andThen(work(), onDone);
  } catch (cause) {
    settle(island, 'failed', failureOf(cause));
    overdueIn(cause)?.then(() => wake(island), nothing);
  }
};

const download = (island: Island) => {
  if (!enter(island, 'downloading', 'loading')) return;
  announce(island);
  const onDownloaded = (start: Start) => {
    island.start = start;
    awaitStart(island);
  };
  void attempt(island, () => through('download', island.adapter.download, island), onDownloaded);
};

const awaitStart = (island: Island) => {
  enter(island, 'downloaded', 'loading');
  advance(island);
};

const start = (island: Island) => {
  // The page may have changed while the island waited for its turn.
  if (holderOf(island)) return awaitStart(island);
  if (!enter(island, 'starting', 'loading')) return;
  yieldBusy(island);
  // A component's first effects run in a microtask.
  const onStarted = () => through('schedule', inMicrotask, island, () => settle(island, 'ready'));
  void attempt(island, island.start as Start, onStarted);
};

/** Ends the loading, one way or another. */
const settle = (island: Island, phase: Phase, failure?: Failure) => {
  if (!enter(island, phase, failure ? 'error' : 'ready', failure)) return;
  announce(island);
  tellFollowers(island);
};

/** Ends a life, and releases all that it holds. */
export const end = (island: Island) => {
  if (!enter(island, 'ended')) return;
  disarm(island);
  stopAll(island.stops);
  showState(island);
  island.adapter.release?.(island);
  // By then the element has begun its next life, if it has one, for its children to wait for.
  queueMicrotask(() => tellFollowers(island));
};
