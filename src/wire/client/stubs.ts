// A server sends a child that the page already has as a stub: an empty element with its id.
import { components, idOf } from './component.js';

const ROOT = '[wire\\:id]';

/** The components' roots and stubs inside a tree's templates, at any depth. */
const rootsInTemplates = (tree: ParentNode): Element[] =>
  [...tree.querySelectorAll('template')].flatMap(({ content }) => [
    ...content.querySelectorAll(ROOT),
    ...rootsInTemplates(content),
  ]);

const isStub = (element: Element) => !element.hasAttribute('wire:snapshot');

/** A child in a `<template>` may have yet to be shown, so the new template needs its markup from the old. */
export const fillTemplates = (live: Element, incoming: Element) => {
  const stubs = rootsInTemplates(incoming).filter(isStub);
  if (stubs.length === 0) return;
  const originals = new Map(rootsInTemplates(live).map((root) => [idOf(root), root]));
  for (const stub of stubs) {
    const original = originals.get(idOf(stub)) ?? components.get(idOf(stub))?.root;
    if (original) stub.replaceWith(stub.ownerDocument.importNode(original, true));
  }
};

/** A child whose surroundings were replaced comes back as a stub. */
export const replaceStubs = (root: Element) => {
  for (const stub of root.querySelectorAll(ROOT)) {
    const live = components.get(idOf(stub))?.root;
    if (live && live !== stub) stub.replaceWith(live);
  }
};
