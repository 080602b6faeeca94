import { installation } from '../page-alpine.js';
import type { AlpineApi } from './types.js';

/** The Alpine that the plugin is installed on. A page has one. */
export const alpine = () => installation().alpine as AlpineApi;

/** The selector for a directive, under whatever prefix the page has chosen. */
export const selectorOf = (directive: string) => `[${alpine().prefixed(directive)}]`;

export const readDirective = (element: Element, directive: string) =>
  element.getAttribute(alpine().prefixed(directive));
