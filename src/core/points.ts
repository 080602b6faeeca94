// The points at which features attach. At each, the core does one thing, and a feature may wrap that.
import type { AlpineApi, AsyncAlpine } from './alpine/types.js';
import type { EarlyInput, Island, Queue, Start, Watcher } from './island/island.js';
import type { Vocabulary } from './language/types.js';
import type { Fault, Source } from './network/types.js';
import { shared } from './record.js';
import type { Trigger } from './triggers/types.js';

export interface Points {
  /** Lists the triggers, and what each accepts. */
  vocabulary: () => Vocabulary;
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
  findModule: (written: string) => Source | Promise<Source>;
  /** Makes one attempt to import a module. */
  importModule: (source: Source, name: string) => Promise<unknown>;
  /** Words the error for a bad expression, or for a module that is missing or wrong. */
  explain: (error: unknown, fault: Fault) => unknown;
  /** Keeps what the visitor does in an island while it loads. */
  holdInput: (island: Island, early: EarlyInput) => EarlyInput;
  /** Wakes an element's islands for a call of `load`. */
  load: (islands: readonly Island[], options?: { reload?: boolean }) => unknown;
  /** Adds the plugin to Alpine. `onHeld` has Bide look at an element that Alpine may not enter. */
  install: (alpine: AlpineApi, api: AsyncAlpine, onHeld: (root: Element) => void) => void;
  /** Whether Alpine must wait for an element that has `x-load`. */
  holdsAlpine: (element: Element) => boolean;
}

export type Point = keyof Points;

/** Runs in place of what the core does at a point, which it gets as `next`. */
export type Hook<Name extends Point> = (
  next: Points[Name],
  ...given: Parameters<Points[Name]>
) => ReturnType<Points[Name]>;

export type Hooks = { [Name in Point]?: Hook<Name> };

/** The page's hooks, and the names of the features that they come from. */
interface Attached {
  hooks: Hooks;
  names: Set<string>;
}

export const attached = /* @__PURE__ */ shared('features', (): Attached => ({
  hooks: {},
  names: new Set(),
}));

/** Does `base` with these arguments, by way of the hooks at a point. */
export const through = <Name extends Point>(
  name: Name,
  base: Points[Name],
  ...given: Parameters<Points[Name]>
) => {
  const hook: Hook<Name> | undefined = attached().hooks[name];
  const alone = base as (...rest: typeof given) => ReturnType<Points[Name]>;
  return hook ? hook(base, ...given) : alone(...given);
};

export const explain: Points['explain'] = (error, fault) =>
  through('explain', (last) => last, error, fault);
