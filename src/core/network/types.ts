/** Gives a component's module, or the component itself. */
export type Loader = (name: string) => unknown;

/** What to hand to `import()`, or a function that imports. */
export type Source = string | Loader;

export type Exports = Record<string, unknown>;
