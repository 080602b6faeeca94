import { remember } from '../../strategy/remember.js';
import { stopAll, type Stop, type Stops } from '../../strategy/stop.js';
import type { Effects, Reply, Snapshot } from '../protocol.js';
import { alpine } from './alpine.js';
import { dataOf, getPath, isSame, type Data } from './data.js';

/** What a directive asks for: a method of the server's, or a magic one such as `$set`. */
export interface Action {
  method: string;
  params: unknown[];
}

/** An action that has been asked for, and not yet answered. */
export interface Task extends Action {
  succeed: (value: unknown) => void;
  fail: (error: unknown) => void;
}

/** Shows the component's state on one element. It may return the way to take that back. */
export type Painter = () => Stop | void;

/** The truth about one component, which outlives its time in the page. */
export interface Component {
  root: Element;
  id: string;
  /** The exact string that the server last sent. */
  encoded: string;
  snapshot: Snapshot;
  /** The snapshot's data. */
  confirmed: Data;
  /** The same, with the visitor's edits. */
  local: Data;
  heard: string[];
  /** The call that mounts a placeholder. Unset once it has succeeded. */
  lazyCall?: Action;
  queued: Task[];
  inFlight: Task[];
  /** The data as the request under way has it. */
  sent?: Data;
  /** The paths that the request under way changes. */
  sentPaths: string[];
  /** Whether a request is under way, which may be a prefetch. */
  isBusy?: boolean;
  prefetched?: [entry: string, reply: Reply];
  /** The uploads under way, by property. */
  uploading: Map<string, AbortController>;
  painters: Set<Painter>;
  painted: Stops;
  isStale?: boolean;
}

const byRoot = new WeakMap<Element, Component>();

/** The components that are in the page, by id. */
export const components = new Map<string, Component>();

export const idOf = (element: Element) => element.getAttribute('wire:id');

const LAZY_CALL = /\$wire\.(__lazyLoad|_lazyMount)\(\s*['"](.*?)['"]/;

/** Holds what a placeholder's `x-intersect` did, of which Alpine would warn for want of a plugin. */
export const IN_VIEW = 'data-bide-intersect';

/** The servers write this call into a placeholder's `x-intersect` or `x-init`. */
const lazyCallOf = (root: Element): Action | undefined => {
  const intersect = `${root.getAttribute('x-intersect')}`;
  if (LAZY_CALL.test(intersect)) {
    root.setAttribute(IN_VIEW, intersect);
    root.removeAttribute('x-intersect');
  }
  const [, method, argument] =
    LAZY_CALL.exec(`${root.getAttribute(IN_VIEW)}${root.getAttribute('x-init')}`) ?? [];
  return method ? { method, params: [argument] } : undefined;
};

const create = (root: Element): Component => {
  try {
    const encoded = root.getAttribute('wire:snapshot') as string;
    const snapshot = JSON.parse(encoded) as Snapshot;
    return {
      root,
      id: idOf(root) as string,
      encoded,
      snapshot,
      confirmed: dataOf(snapshot),
      local: dataOf(snapshot),
      heard: (JSON.parse(root.getAttribute('wire:effects') ?? '[]') as Effects).listeners ?? [],
      lazyCall: lazyCallOf(root),
      queued: [],
      inFlight: [],
      sentPaths: [],
      uploading: new Map(),
      painters: new Set(),
      painted: [],
    };
  } catch (cause) {
    throw Error('Bide: expected JSON in wire:snapshot and wire:effects', { cause });
  }
};

/** The component around an element. Throws if there is none. */
export const componentOf = (element: Element | null) => {
  // Alpine knows where a teleported element came from.
  const root = element?.closest('[wire\\:id]') ?? alpine()?.findClosest(element, idOf);
  if (!root) throw Error('Bide: expected a wire component around this element');
  // A morph has Alpine run the incoming markup, which stands for the live component.
  return (
    (!root.isConnected && components.get(idOf(root) as string)) ||
    remember(byRoot, root, () => create(root))
  );
};

/** The data to write to, so that Alpine sees the change. */
export const liveData = ({ local }: Component) => alpine()?.reactive(local) ?? local;

export const isDirty = ({ confirmed, local }: Component, path: string) =>
  !isSame(getPath(confirmed, path), getPath(local, path));

/** Undoes the indicators, last first, since two may change one attribute. */
export const unpaint = ({ painted }: Component) => stopAll(painted.reverse());

/** Makes controls and indicators agree with the component. */
export const paint = (component: Component) => {
  unpaint(component);
  component.isStale = false;
  for (const painter of component.painters) component.painted.push(painter());
};

/** Paints once for all the changes of this moment. */
export const paintSoon = (component: Component) => {
  component.isStale = true;
  queueMicrotask(() => component.isStale && paint(component));
};

export const addPainter = (component: Component, painter: Painter, stops: Stops) => {
  component.painters.add(painter);
  paintSoon(component);
  stops.push(() => {
    component.painters.delete(painter);
    paintSoon(component);
  });
};
