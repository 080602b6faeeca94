import type { Stops } from '../strategy/stop.js';

export type State = 'loading' | 'ready' | 'error';

/** The `detail` of a `bide:error` event. */
export interface Failure {
  cause: unknown;
  /** What failed to load. Unknown for a loader function, unless the browser's error names it. */
  url?: string;
  /** The HTTP status of a fragment's response. */
  status?: number;
}

/** Starts an element whose downloads are in place. */
export type Activate = (trigger?: Event) => Promise<void>;

/** How to find, fetch and start one kind of element. */
export interface Adapter {
  /** The attributes to watch. The first holds the expression. */
  watched: [string, ...string[]];
  /** `defaultStrategy` is the expression for an element that gives none. */
  defaults: { defaultStrategy?: string };
  /**
   * Called whenever the element may have changed. Names what it loads, or disowns it. When the
   * answer changes, a new life begins.
   */
  inspect(element: Element): string | false;
  download(element: Element, isPrefetch?: boolean): Promise<Activate>;
  /** Called when a life ends, in whatever state. */
  release(element: Element): void;
}

/** One life of one lazy element. */
export interface Island {
  host: Element;
  adapter: Adapter;
  identity: string;
  waitsFor: string;
  /** What to release when the state next changes. */
  stops: Stops;
  /** Higher goes first in the activation queue. */
  rank?: number;
  /** Unset while waiting. */
  state?: State | null;
  /** Whether the expression is met, or `load` has skipped it. */
  wanted?: boolean;
  trigger?: Event;
  /** Set from the end of the download to the start. */
  activate?: Activate | null;
  failure?: Failure | null;
}

/** The truth about each element. Attributes only reflect it, since HTML is cloned and morphed. */
export const islands = new WeakMap<Node, Island>();

/** False once this life is over, even if the element has begun another. */
export const isAlive = (island: Island) => islands.get(island.host) === island;

export const closestIsland = (node: Node | null): Island | null =>
  node && (islands.get(node) ?? closestIsland(node.parentNode));
