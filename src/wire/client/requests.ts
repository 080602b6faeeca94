import { after } from '../../triggers/timer.js';
import type { Entry, Reply } from '../protocol.js';
import { paint, type Action, type Component } from './component.js';
import { connection, post, type RequestError } from './connection.js';
import { copyOf, updatesOf } from './data.js';
import { applyFailure, applyReply, showState } from './reply.js';

// How long work is collected before it is sent, in ms.
const WINDOW = 5;
// The most components, and the most calls, that the host takes in one request.
const MOST = 200;

const waiting = new Set<Component>();
let isScheduled = false;

// Magic actions change local data, and add no call.
const entryOf = (component: Component, actions: Action[]): Entry => ({
  snapshot: component.encoded,
  // A placeholder has no state to update yet.
  updates: component.lazyCall ? {} : copyOf(updatesOf(component.snapshot, component.local)),
  calls: actions
    .filter(({ method }) => method[0] !== '$')
    .map(({ method, params }) => ({ path: '', method, params })),
});

/** Moves a component's next tasks into flight. */
const depart = (component: Component) => {
  const { queued, lazyCall, confirmed, local } = component;
  // A mount stands in only for a refresh. CBWIRE finishes an upload only in the first call.
  const count = queued.findIndex(({ method }, index) =>
    lazyCall ? method !== '$refresh' : index === MOST || (index && method === '_finishUpload'),
  );
  component.inFlight = queued.splice(0, count < 0 ? queued.length : count);
  const entry = entryOf(component, lazyCall ? [lazyCall] : component.inFlight);
  component.sentPaths = Object.keys(entry.updates);
  component.sent = lazyCall ? confirmed : copyOf(local);
  component.isBusy = true;
  paint(component);
  if (lazyCall) showState(component.root, 'loading');
  return { component, entry, sent: component.sent };
};

const release = (component: Component) => {
  component.isBusy = false;
  if (component.queued[0]) schedule(component);
};

const send = async (bundle: ReturnType<typeof depart>[], known?: Reply) => {
  let failure: RequestError | undefined;
  const replies = known
    ? [known]
    : await post(bundle.map(({ entry }) => entry)).catch((error: RequestError) => {
        failure = error;
      });
  bundle.forEach(({ component, sent }, index) => {
    const tasks = component.inFlight.splice(0);
    component.sent = undefined;
    component.sentPaths = [];
    try {
      if (failure) throw failure;
      applyReply(component, tasks, replies?.[index] as Reply, sent);
    } catch (error) {
      applyFailure(component, tasks, error as RequestError);
    }
    release(component);
  });
};

const flush = () => {
  isScheduled = false;
  const bundle: ReturnType<typeof depart>[] = [];
  let calls = 0;
  const ready = [...waiting].filter(({ isBusy, queued }) => !isBusy && queued[0]);
  waiting.clear();
  for (const component of connection.isOpen ? ready : []) {
    const { lazyCall, prefetched, snapshot } = component;
    const departure = depart(component);
    const { entry } = departure;
    component.prefetched = undefined;
    if (prefetched?.[0] === JSON.stringify(entry)) void send([departure], prefetched[1]);
    else if (lazyCall ? snapshot.memo.lazyIsolated !== false : snapshot.memo.isolate) {
      void send([departure]);
    } else {
      const weight = entry.calls.length || 1;
      if ((calls += weight) > MOST) {
        void send(bundle.splice(0));
        calls = weight;
      }
      bundle.push(departure);
    }
  }
  if (bundle[0]) void send(bundle);
};

const schedule = (component: Component) => {
  waiting.add(component);
  if (!isScheduled) after(flush, WINDOW);
  isScheduled = true;
};

/** Sends an action with the component's next request. Resolves with what it returned. */
export const enqueue = (component: Component, { method, params }: Action) =>
  new Promise((succeed, fail) => {
    component.queued.push({ method, params: copyOf(params), succeed, fail });
    paint(component);
    schedule(component);
  });

/** Runs an action ahead of time. Its reply is used if the very same request is about to be sent. */
export const prefetch = async (component: Component, action: Action) => {
  if (component.isBusy || component.queued[0] || component.lazyCall) return;
  const entry = entryOf(component, [action]);
  component.isBusy = true;
  // If it fails, a click sends a request of its own.
  const [reply] = await post([entry]).catch(() => []);
  component.prefetched = reply && [JSON.stringify(entry), reply];
  release(component);
};
