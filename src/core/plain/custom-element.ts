// A module for a custom element need not export a function to call. Upgrading the element starts it.
import type { Exports } from '../network/types.js';

const isElementClass = (value: unknown): value is CustomElementConstructor =>
  typeof value === 'function' && value.prototype instanceof HTMLElement;

/** The name under which an element is to be defined. Null if it is no custom element. */
export const customNameOf = (element: Element) =>
  element.localName.includes('-') ? element.localName : element.getAttribute('is');

const define = (name: string, elementClass: CustomElementConstructor, { localName }: Element) => {
  const options = name === localName ? undefined : { extends: localName };
  try {
    customElements.define(name, elementClass, options);
  } catch {
    // A class can have only one name. Any other fault is thrown again by this.
    customElements.define(name, class extends elementClass {}, options);
  }
};

/** The function that upgrades a custom element. Undefined unless its module is for that. */
export const mountOfCustom = (element: Element, module: unknown, exportName?: string) => {
  const name = customNameOf(element);
  if (!name) return undefined;
  const exports = (typeof module === 'function' ? { default: module } : Object(module)) as Exports;
  const classes = Object.values(exports).filter(isElementClass);
  const soleClass = classes.length === 1 ? classes[0] : undefined;
  const exported = exportName ? exports[exportName] : (exports.default ?? soleClass);
  const isDefinedByImport =
    typeof exported !== 'function' && !exportName && customElements.get(name);
  if (!isElementClass(exported) && !isDefinedByImport) return undefined;
  return () => {
    if (!customElements.get(name)) define(name, exported as CustomElementConstructor, element);
    // The browser has logged what the constructor threw.
    if (!element.matches(':defined'))
      throw new Error(`Bide: the constructor of <${name}> has thrown`);
  };
};
