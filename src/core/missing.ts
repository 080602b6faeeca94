// What to say of markup, or a call, that needs a feature which the page has not added.
import { attached } from './points.js';

/** Throws unless the page has this feature. */
const need = (feature: string) => {
  if (!attached().features?.has(feature)) throw new Error(`Bide: this needs use(${feature})`);
};

export const checkMarkup = (element: Element, attribute: string) => {
  if (element.hasAttribute(`${attribute}-replay`)) need('replay');
  if (element.getRootNode() !== document) need('layout');
};

export const checkAlpineMarkup = (element: Element) => {
  if (element.matches('[x-intersect*="$wire._"],[x-init*="$wire._"]')) need('placeholders');
};

export const checkArgument = (argument: string) => {
  if (argument.startsWith('#')) need('layout');
};

export const checkContent = () => need('fragments');

export const checkDirectives = () => need('directives');
