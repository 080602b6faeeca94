// The points at which features attach. At each, the core does one thing, and a feature may wrap that.
import type { AlpineApi } from './alpine/types.js';
import type { Island, Kind, Queue, Start, Watcher } from './island/island.js';
import type { Strategy, Vocabulary } from './language/types.js';
import type { Download } from './network/download.js';
import type { Source } from './network/types.js';
import { shared } from './record.js';
import type { Trigger } from './triggers/types.js';

export interface Points {
  /** Reads an expression. */
  parse: (expression: string, vocabulary: Vocabulary) => Strategy;
  /** Begins to watch for one trigger. */
  arm: (...given: [...Parameters<Trigger>, name: string]) => ReturnType<Trigger>;
  /** Brings the islands in a node up to date with the page. */
  scan: (node: Node, watcher: Watcher) => void;
  /** Hears that an island has changed, or that the page has changed its element. */
  change: (island: Island) => void;
  /** Decides when an island takes its next step. */
  schedule: (island: Island, step: () => void) => void;
  /** Takes the next few steps from the queue. */
  runSlice: (queue: Queue) => void;
  /** Gets all that an island needs. */
  download: (island: Island, isPrefetch?: boolean) => Start | Promise<Start>;
  /** Says what a `data-bide-src` means. */
  findModule: (written: string, base?: string) => Source | Promise<Source>;
  /** Makes one attempt to import a module. All attempts at that module have the same `download`. */
  importModule: (source: Source, name: string, download: Download<unknown>) => Promise<unknown>;
  /** Logs an error that is about an island. */
  report: (island: Island, error: unknown) => void;
  /** The elements that an event of the visitor's concerns, its target first. */
  path: (event: Event) => Element[];
  /** Holds an event of the visitor's or lets it pass. */
  act: (event: Event, path: Element[]) => void;
  /** Notes what was entered in an Alpine component before its start. Gives what to call after that. */
  edits: (root: Element) => (() => void)[];
  /** Wakes an element's islands for a call of `load`, and waits until they are ready. */
  load: (element: Element, options?: { reload?: boolean }) => Promise<unknown>;
  /** Adds the plugin to Alpine. `scan` has Bide look at an element at once. */
  install: (alpine: AlpineApi, scan: (root: Element) => void) => void;
  /** Names the code that a lazy element loads. Undefined if the element is to be left alone. */
  identify: (element: Element, kind: Kind) => string | undefined;
}

export type Point = keyof Points;

/** Runs in place of what the core does at a point, which it gets as `next`. */
export type Hook<Name extends Point> = (
  next: Points[Name],
  ...given: Parameters<Points[Name]>
) => ReturnType<Points[Name]>;

export type Hooks = { [Name in Point]?: Hook<Name> };

interface Attached extends Hooks {
  /** The page's features by name, each with the points that it has attached at. */
  features?: Map<string, Set<string>>;
}

/** Empty in a page that has only the core. */
export const attached = /* @__PURE__ */ shared('features', (): Attached => ({}));

export type AnyFunction = (...given: unknown[]) => unknown;

/** Does `base` with these arguments, by way of the hooks at a point. */
export const through = <Name extends Point>(
  name: Name,
  base: Points[Name],
  ...given: Parameters<Points[Name]>
) => {
  const hook = attached()[name] as AnyFunction | undefined;
  type Result = ReturnType<Points[Name]>;
  return (hook ? hook(base, ...given) : (base as AnyFunction)(...given)) as Result;
};
