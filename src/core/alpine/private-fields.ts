// The only file that touches Alpine's private fields.

interface AlpineElement extends Element {
  /** Makes Alpine skip the element's directives, and all inside it. `x-ignore` sets it. */
  _x_ignore?: boolean;
  /** The scopes that an `x-data` has given the element. */
  _x_dataStack?: object[];
  /** Reads and writes what an `x-model` is bound to. */
  _x_model?: object;
  /** Shows a model's value in its control. A mask wraps it, to format that first. */
  _x_forceModelUpdate?: (value: unknown) => void;
}

/** Alpine has no public way to skip a subtree before 3.17, and many sites have an older one. */
export const setIgnored = (element: AlpineElement, isIgnored: boolean) => {
  element._x_ignore = isIgnored;
};

export const isIgnored = (element: AlpineElement) => element._x_ignore === true;

export const modelOf = (control: AlpineElement) => control._x_model;

/** Whether Alpine has come by a component's root, to start it or to ignore it. */
export const isVisited = (root: AlpineElement) => isIgnored(root) || '_x_dataStack' in root;

/** Has a control look to Alpine's plugins and components as if it had an `x-model`. */
export const setModel = (
  control: AlpineElement,
  model?: object,
  show?: (value: unknown) => void,
) => {
  control._x_model = model;
  control._x_forceModelUpdate = show;
};

export const showModel = (control: AlpineElement, value: unknown) =>
  control._x_forceModelUpdate?.(value);
