import { wake } from '../../core/island/life-cycle.js';
import { islandOf } from '../../core/island/registry.js';
import { untilParsed } from '../../support/parsed.js';
import type { Entry, Reply } from '../protocol.js';
import { bundlesOf, MOST_CALLS } from './bundles.js';
import { isServerCall, type Action, type Component, type Task } from './component.js';
import { connection } from './connection.js';
import { copyOf, updatesOf, type Data } from './data.js';
import { askAll, features, type CommitWatcher } from './features.js';
import { paint } from './paint.js';
import { failureIn, post } from './post.js';
import { applyFailure, applyReply } from './reply.js';

// How long work is collected before it is sent, in ms.
const COLLECTING_TIME = 5;
const TOO_LARGE = 413;

/** One component's part of a request that is about to be sent. */
interface Departure {
  component: Component;
  entry: Entry;
  sent: Data;
  watchers: CommitWatcher[];
}

const waiting = new Set<Component>();
let isFlushDue = false;

/** The server has hooks for a property that is set, even to the value that it had. */
const pathsSetBy = (actions: Action[]) =>
  actions.filter(({ method }) => method === '$set').map(({ params }) => String(params[0]));

const entryOf = (component: Component, actions: Action[]): Entry => ({
  snapshot: component.encoded,
  // A placeholder has no state to update yet.
  updates: component.lazyCall
    ? {}
    : copyOf(updatesOf(component.snapshot, component.local, pathsSetBy(actions))),
  calls: actions.filter(isServerCall).map(({ method, params }) => ({ path: '', method, params })),
});

/** Takes from the queue the tasks that the next request can answer. */
const takeTasks = ({ queued, lazyCall }: Component) => {
  const mustWait = ({ method }: Action, index: number) => {
    // A mount stands in only for a refresh.
    if (lazyCall) return method !== '$refresh';
    // CBWIRE finishes an upload only in the first call.
    return index === MOST_CALLS || (index > 0 && method === '_finishUpload');
  };
  const firstToWait = queued.findIndex(mustWait);
  return queued.splice(0, firstToWait === -1 ? queued.length : firstToWait);
};

/** Moves a component's next tasks into flight. */
const depart = (component: Component): Departure => {
  const { lazyCall, confirmed, local } = component;
  for (const feature of features) feature.beforeCommit?.(component);
  component.inFlight = takeTasks(component);
  const entry = entryOf(component, lazyCall ? [lazyCall] : component.inFlight);
  component.sentPaths = Object.keys(entry.updates);
  component.sent = lazyCall ? confirmed : copyOf(local);
  component.isBusy = true;
  paint(component);
  const watchers = askAll((feature) => feature.onCommit?.(component, entry));
  return { component, entry, sent: component.sent, watchers };
};

const release = (component: Component) => {
  component.isBusy = false;
  if (component.queued.length > 0) schedule(component);
  // Another may have been waiting for this one, to go together.
  else if (waiting.size > 0) flushSoon();
};

/** Ends a component's flight, and gives the tasks that it carried. */
const land = ({ component, watchers }: Departure) => {
  for (const watcher of watchers) watcher.responded?.();
  component.sent = undefined;
  component.sentPaths = [];
  return component.inFlight.splice(0);
};

const fail = ({ component, watchers }: Departure, tasks: Task[], error: unknown) => {
  applyFailure(component, tasks, error);
  for (const watcher of watchers) watcher.failed?.();
  release(component);
};

const arrive = (departure: Departure, reply: Reply) => {
  const { component, sent, watchers } = departure;
  const tasks = land(departure);
  try {
    const failure = failureIn(reply);
    if (failure) throw failure;
    applyReply(component, tasks, reply, sent);
  } catch (error) {
    return fail(departure, tasks, error);
  }
  for (const watcher of watchers) watcher.succeeded?.(reply);
  release(component);
};

/** A party is a component and its companions, which no limit may part. */
const send = async (parties: Departure[][]): Promise<void> => {
  // None of it has run, and the server's limit is lower than was assumed.
  const isToBeSplit = (status?: number) => status === TOO_LARGE && parties.length > 1;
  try {
    await post(parties.flat(), { take: arrive, recovers: isToBeSplit });
  } catch (error) {
    if (isToBeSplit((error as { status?: number }).status)) {
      await send(parties.splice(0, Math.ceil(parties.length / 2)));
      return send(parties);
    }
    for (const departure of parties.flat()) fail(departure, land(departure), error);
  }
};

const needsOwnRequest = ({ lazyCall, snapshot: { memo } }: Component) =>
  lazyCall ? memo.lazyIsolated !== false : memo.isolate;

/** Takes the parties that can go now. One with a busy companion goes on waiting. */
const takeReadyParties = () => {
  const asking = [...waiting].filter(({ isBusy, queued }) => !isBusy && queued.length > 0);
  waiting.clear();
  const companions = new Map(
    asking.map((each) => [each, askAll((feature) => feature.companionsOf?.(each)).flat()]),
  );
  const led = new Set([...companions.values()].flat());
  return [...companions].flatMap(([leader, others]) => {
    if (led.has(leader)) return [];
    const party = [leader, ...others];
    if (!others.some(({ isBusy }) => isBusy)) return [{ leader, party }];
    for (const component of party) waiting.add(component);
    return [];
  });
};

/** Applies a prefetched reply, if that answers this very request. */
const answerFromPrefetch = ([departure, ...others]: Departure[]) => {
  if (!departure) return false;
  const { component, entry } = departure;
  const { prefetched } = component;
  component.prefetched = undefined;
  if (others.length > 0 || prefetched?.entry !== JSON.stringify(entry)) return false;
  arrive(departure, prefetched.reply);
  return true;
};

/** Sends what is waiting, in as few requests as the components and the host's limits allow. */
const flush = () => {
  isFlushDue = false;
  const ready = takeReadyParties();
  if (!connection.isOpen) return;

  const toBundle: Departure[][] = [];
  for (const { leader, party } of ready) {
    const departures = party.map(depart);
    if (answerFromPrefetch(departures)) continue;
    if (needsOwnRequest(leader)) void send([departures]);
    else toBundle.push(departures);
  }
  for (const bundle of bundlesOf(toBundle)) void send(bundle);
};

/** A Livewire page has its own client at its very end, if it has it. Only Livewire's memo has a path. */
const flushUnlessInDoubt = () => {
  const parsing = [...waiting].some(({ snapshot }) => 'path' in snapshot.memo) && untilParsed();
  // That client starts on the same event.
  if (parsing) void parsing.then(() => setTimeout(flush));
  else flush();
};

const flushSoon = () => {
  if (!isFlushDue) setTimeout(flushUnlessInDoubt, COLLECTING_TIME);
  isFlushDue = true;
};

const schedule = (component: Component) => {
  waiting.add(component);
  flushSoon();
};

export const wakePlaceholder = ({ root, lazyCall }: Component) => {
  const island = islandOf(root, 'wire');
  if (island && lazyCall) wake(island);
};

/** Sends an action with the component's next request. Resolves with what it returned. */
export const enqueue = (component: Component, { method, params }: Action) =>
  new Promise((succeed, fail) => {
    component.queued.push({ method, params: copyOf(params), succeed, fail });
    // Any request for a placeholder begins with its mount.
    wakePlaceholder(component);
    paint(component);
    schedule(component);
  });

/** Mounts a placeholder, ahead of any actions that wait for it. */
export const requestMount = (component: Component) =>
  new Promise((succeed, fail) => {
    component.queued.unshift({ method: '$refresh', params: [], succeed, fail });
    paint(component);
    schedule(component);
  });

/** Runs an action ahead of time. Its reply is used if the very same request is about to be sent. */
export const prefetch = async (component: Component, action: Action) => {
  if (component.isBusy || component.queued.length > 0 || component.lazyCall) return;
  const entry = entryOf(component, [action]);
  component.isBusy = true;
  // If it fails, a click sends a request of its own.
  component.prefetched = undefined;
  await post([{ entry }], {
    take: (_, reply) => (component.prefetched = { entry: JSON.stringify(entry), reply }),
    recovers: () => true,
  }).catch(() => {});
  release(component);
};
