import type { Stop } from '../../support/stop.js';
import type { Armed } from '../language/arm.js';
import type { Phase, State } from './phases.js';

export type Kind = 'Alpine' | 'plain' | 'wire' | 'widget' | 'Dynamic' | 'directive';

/** The `detail` of a `bide:error` event. */
export interface Failure {
  cause: unknown;
  /** What failed to load. Unknown for a loader function, unless the browser's error names it. */
  url?: string;
  /** The HTTP status of the response, for markup that was fetched. */
  status?: number;
}

/** Starts an element whose downloads are in place. */
export type Start = () => void | Promise<void>;

export interface Description {
  /** Its component or its file. Empty if it has neither. */
  name: string;
  /** What it downloads, as far as that is known: URLs, or a function that imports. */
  sources: unknown[];
  /** Where it is in the page, if that is more than its element. */
  nodes?: Node[];
}

/** How to fetch and start one kind of island. */
export interface Adapter {
  readonly kind: Kind;
  /**
   * Set if it starts after the nesting island around it, and holds back those inside it. It is the
   * attribute that holds the expression.
   */
  readonly attribute?: string;
  /** The elements that show its state. Default: its element. */
  readonly faces?: Element[];
  /** For `describe`, which knows the core's own kinds without this. */
  describe?(island: Island): Description;
  /** Gets what it needs, with whatever retries are safe for this kind. */
  readonly download: (island: Island) => Start | Promise<Start>;
  /** Decides when to take a step. Default: in a microtask. */
  readonly schedule?: (island: Island, step: () => void) => void;
  /** Set if the visitor's acts are held while it loads. Called as that begins. */
  readonly holdActs?: () => unknown;
  /** Called when its life ends, in whatever phase. */
  release?(island: Island): void;
}

/** An adapter for elements that an attribute makes lazy. It also says how to find them. */
export interface MarkupAdapter extends Adapter {
  readonly attribute: string;
  /** The attributes that `identify` reads. */
  readonly codeAttributes: string[];
  /** What an empty attribute means. Default: `eager`. */
  defaultExpression?(): string | undefined;
  /** Names the code that an element loads. Undefined if the element is not this adapter's to run. */
  readonly identify: (element: Element) => string | undefined;
  /** Called when a life begins, before its expression is armed. */
  adopt?(element: Element): void;
}

/** One life of one lazy element. */
export interface Island {
  readonly adapter: Adapter;
  readonly element: Element;
  /** Names the code that it loads. Other code takes another life. */
  readonly identity?: string;
  /** What the end of its life is to stop. */
  readonly stops: Stop[];
  /** Those to call, once, when its state next changes or its life ends. */
  readonly followers: (() => void)[];
  /** The page's address when it was found. `pushState` may have changed that since. */
  readonly base?: string;
  phase: Phase;
  /** What the page is told. */
  state?: State;

  /** What it waits for, as written. Unset if only a call can wake it. */
  expression?: string;
  /** The expression, armed for each element that can meet it. Then its prefetch, if it has one. */
  armed: Armed[];
  /** The event that met the expression. */
  trigger?: Event;

  /** Set once it has downloaded. */
  start?: Start;
  /** 1 once the visitor has used it while it loads, and 2 once it has been removed. The more urgent go first. */
  urgency: number;
  /** Why it is in the `error` state, while it is. */
  failure?: Failure;
}

/** A step that waits in the queue. */
export interface Turn {
  island: Island;
  step: () => void;
}

/** An event, the elements on its path as they were, and when Bide heard it. */
export type Act<Type = Event> = [event: Type, path: Element[], time: number];

export interface Queue {
  turns: Turn[];
  /** How many timers are set to run a slice. */
  timers: number;
  /**
   * The press that has had no click yet, if it was in a lazy element or older acts were waiting. It has
   * a path only in the latter case, since those may move its target.
   */
  press?: Act<MouseEvent>;
  /** Stops the one set of listeners that hears the visitor's acts for all islands. */
  listening?: Stop[];
}

/** Keeps one adapter's islands in step with the page. */
export interface Watcher {
  scan: (node: Node) => void;
  onChanges: (records: MutationRecord[]) => void;
  observer: MutationObserver;
  /** Watches another tree besides the document. */
  observe: (tree: Node) => void;
}
