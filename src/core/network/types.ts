/** Gives a component's module, or the component itself. */
export type Loader = (name: string) => unknown;

/** What to hand to `import()`, or a function that imports. */
export type Source = string | Loader;

export type Exports = Record<string, unknown>;

export interface ModuleRequest {
  source: Source;
  /** What a loader is called with. */
  name: string;
  /** The source as the page wrote it. */
  written?: Source;
  /** The custom element that the module is for. */
  tag?: string;
}

/** What an error is about: some code by its name, and perhaps its module. */
export interface Fault extends Partial<ModuleRequest> {
  name: string;
  /** Set if the module has arrived, without a function as the export that is `wanted`. */
  exports?: unknown;
  wanted?: string;
}
