// What `bide check` would say of an element's attributes.
import { alpineName } from '../core/page-alpine.js';
import { triggers } from '../core/triggers/registry.js';
import { diagnoseAttributes, MAY_BE_BIDES } from '../diagnose/attributes.js';

const componentOf = (element: Element) =>
  element.getAttribute(alpineName('data'))?.split('(')[0]?.trim();

export const slipsIn = (element: Element) => {
  if (!element.getAttributeNames().some((name) => MAY_BE_BIDES.test(name))) return [];
  const hasLazyInstance = () =>
    [...document.querySelectorAll(`[${alpineName('load')}]`)].some(
      (each) => componentOf(each) === componentOf(element),
    );
  return diagnoseAttributes(
    new Map([...element.attributes].map(({ name, value }) => [name, value])),
    { vocabulary: triggers(), isComplete: true, hasLazyInstance },
  );
};
