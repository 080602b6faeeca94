// A module for a custom element need not export a function to call. Upgrading the element starts it.
import type { Exports } from '../network/types.js';

const isElementClass = (value: unknown): value is CustomElementConstructor =>
  typeof value === 'function' && value.prototype instanceof HTMLElement;

/** The name under which an element is to be defined. Undefined if it is no custom element. */
export const customNameOf = (element: Element) =>
  element.localName.includes('-') ? element.localName : (element.getAttribute('is') ?? undefined);

const define = (name: string, elementClass: CustomElementConstructor, { localName }: Element) => {
  const options = name === localName ? undefined : { extends: localName };
  try {
    customElements.define(name, elementClass, options);
  } catch {
    // A class can have only one name. Any other fault is thrown again by this.
    customElements.define(name, class extends elementClass {}, options);
  }
};

const upgrader = (name: string, elementClass?: CustomElementConstructor) => (element: Element) => {
  if (elementClass && !customElements.get(name)) define(name, elementClass, element);
  customElements.upgrade(element);
  // The browser has logged what the constructor threw.
  if (!element.matches(':defined'))
    throw new Error(`Bide: the constructor of <${name}> has thrown`);
};

const soleClassIn = (exports: Exports) => {
  const classes = Object.values(exports).filter(isElementClass);
  return classes.length === 1 ? classes[0] : undefined;
};

/** The function that upgrades the custom element `name`. Undefined unless its module is for that. */
export const mountOfCustom = (name: string, module: unknown, exportName?: string) => {
  const exports = (typeof module === 'function' ? { default: module } : Object(module)) as Exports;
  const exported = exportName ? exports[exportName] : (exports.default ?? soleClassIn(exports));
  if (isElementClass(exported)) return upgrader(name, exported);
  const isDefinedByImport =
    typeof exported !== 'function' && !exportName && customElements.get(name);
  return isDefinedByImport ? upgrader(name) : undefined;
};
