import { report } from '../../support/report.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { nameAround } from './component.js';
import { directivesOf, type Bind } from './directive.js';
import { noteMarkup } from './morph.js';

/** For each element, the stops of each directive that is bound on it. */
const bound = new Map<Element, Map<string, Stop[]>>();
/** Set while the page is watched. */
let bind: Bind | undefined;

/** The directives that should be bound on an element, by a key that changes when one does. */
const wantedOn = (element: Element) => {
  const directives = bind && element.isConnected ? directivesOf(element) : [];
  return new Map(
    directives
      .filter(({ name }) => name !== 'snapshot')
      .map((each) => [JSON.stringify([each.name, each.modifiers, each.value]), each]),
  );
};

export const sync = (element: Element) => {
  if (bind && element.hasAttribute('data-bide')) noteMarkup(element);
  const wanted = wantedOn(element);
  const current = bound.get(element) ?? new Map<string, Stop[]>();
  if (wanted.size > 0) bound.set(element, current);
  else bound.delete(element);

  for (const [key, stops] of current) {
    if (wanted.has(key)) continue;
    current.delete(key);
    stopAll(stops);
  }
  for (const [key, directive] of wanted) {
    if (current.has(key)) continue;
    const stops: Stop[] = [];
    current.set(key, stops);
    try {
      bind?.(directive, stops);
    } catch (error) {
      report(error, element, nameAround(element));
    }
  }
};

/** Makes the directives that are bound in a tree agree with its attributes. */
export const rebind = (node: Node) => {
  if (!(node instanceof Element)) return;
  for (const element of [node, ...node.querySelectorAll('*')]) sync(element);
};

/** Binds the page's directives, now and whenever elements come or go. */
export const watchDirectives = (bindDirective: Bind): Stop => {
  bind = bindDirective;
  const observer = new MutationObserver((records) => {
    // Old before new, since a copy of a component has the id of the original.
    for (const { removedNodes } of records) removedNodes.forEach(rebind);
    for (const { addedNodes, attributeName, target } of records) {
      if (attributeName) rebind(target);
      else addedNodes.forEach(rebind);
    }
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['wire:lazy'] });
  rebind(document.documentElement);
  return () => {
    observer.disconnect();
    bind = undefined;
    for (const element of bound.keys()) sync(element);
  };
};
