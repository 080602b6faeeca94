import type { Loader } from '../network/types.js';
import type { Modules } from '../network/named-modules.js';
import type { Trigger } from '../triggers/types.js';

export interface AsyncOptions {
  /** The expression for an empty `x-load`. Default: `eager`. */
  defaultStrategy?: string;
  /** Hands URLs to `import()` as written, instead of resolving them against the document. */
  keepRelativeURLs?: boolean;
}

interface DirectiveOrder {
  /** Has it run before another directive on the same element. */
  before(directive: string): void;
}

/** What the plugin adds to `Alpine`. */
export interface AsyncAlpine {
  /** Names the function that imports a component. */
  asyncData(name: string, loader: Loader): void;
  /** Names a component's URL. The first URL or loader for a name stands. */
  asyncUrl(name: string, url: string): void;
  /** Says where every other component is: a URL with `[name]` in it, a loader, or loaders by name. */
  asyncAlias(alias: string | Loader | Modules): void;
  /** Adds a directive whose module is imported when an element first uses it. */
  asyncDirective(name: string, loader: Loader): DirectiveOrder;
  asyncOptions(options?: AsyncOptions): void;
  /** Skips an element's wait, or tries again after an error. */
  asyncLoad<Host extends Element>(element: Host, options?: { reload?: boolean }): Promise<Host>;
  /** Adds a trigger to the language. */
  asyncStrategy(name: string, trigger: Trigger): void;
}

type Directive = (
  element: Element,
  directive: unknown,
  utilities: { cleanup(callback: () => void): void },
) => void;

export type DirectiveCallback = Directive & { inline?: Directive };

type Evaluate = (element: Element, expression: string) => unknown;

/** The part of Alpine that the plugin uses, so that no one needs Alpine's own types. */
export interface AlpineApi extends Partial<AsyncAlpine> {
  prefixed(name: string): string;
  data(name: string, component: unknown): void;
  $data(element: Element): object;
  bind(element: Element, directives: Record<string, (this: object) => unknown>): () => void;
  directive(name: string, callback: DirectiveCallback): DirectiveOrder;
  skipDuringClone(callback: DirectiveCallback): DirectiveCallback;
  magic(name: string, get: (element: Element) => unknown): void;
  evaluate: Evaluate;
  /** Throws where `evaluate` logs. Alpine 3.14 lacks it. */
  evaluateRaw?: Evaluate;
  mutateDom(change: () => void): void;
  initTree: (root: Element | ShadowRoot, ...rest: unknown[]) => void;
  destroyTree(root: Element): void;
  addInitSelector(selector: () => string): void;
  interceptInit(callback: (element: Element) => void): void;
  interceptClone(callback: (live: Element, incoming: Element) => void): void;
  onAttributesAdded(callback: (element: Element, attributes: { name: string }[]) => void): void;
  onElRemoved(element: Element, callback: () => void): void;
}
