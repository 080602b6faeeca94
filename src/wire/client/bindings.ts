import { report } from '../../island/report.js';
import { remember } from '../../strategy/remember.js';
import { stopAll, type Stop, type Stops } from '../../strategy/stop.js';
import { noteMarkup } from './morph.js';

/** One `wire:name.modifier="value"` attribute. */
export interface Directive {
  element: Element;
  name: string;
  modifiers: string[];
  value: string;
}

/** Brings a directive to life. What it pushes on `stops` is called when the directive goes. */
export type Bind = (directive: Directive, stops: Stops) => void;

const bound = new Map<Element, Map<string, Stops>>();
let bind: Bind | undefined;

export const directivesOf = (element: Element) =>
  element
    .getAttributeNames()
    .filter((attribute) => attribute.startsWith('wire:'))
    .map((attribute): Directive => {
      // The point in `1.5s` is no separator.
      const [name = '', ...modifiers] = attribute.slice(5).split(/(?<!\.\d+)\.|\.(?!\d)/);
      return { element, name, modifiers, value: element.getAttribute(attribute)?.trim() ?? '' };
    });

const sync = (element: Element) => {
  const directives = bind && element.isConnected ? directivesOf(element) : [];
  if (bind && element.hasAttribute('data-bide')) noteMarkup(element);
  if (!directives[0] && !bound.has(element)) return;
  const mine = remember(bound, element, () => new Map<string, Stops>());
  const wanted = new Map(
    directives
      .filter(({ name }) => name !== 'snapshot')
      .map((each) => [JSON.stringify([each.name, each.modifiers, each.value]), each]),
  );
  for (const [key, stops] of mine) if (!wanted.has(key) && mine.delete(key)) stopAll(stops);
  for (const [key, directive] of wanted) {
    if (mine.has(key)) continue;
    try {
      bind?.(
        directive,
        remember(mine, key, (): Stops => []),
      );
    } catch (error) {
      report(error, element);
    }
  }
  if (!mine.size) bound.delete(element);
};

/** Makes the directives that are bound in a tree agree with its attributes. */
export const rebind = (node: Node) => {
  if (node instanceof Element) for (const each of [node, ...node.querySelectorAll('*')]) sync(each);
};

/** Binds the page's directives, now and whenever elements come or go. */
export const watchDirectives = (bindDirective: Bind): Stop => {
  bind = bindDirective;
  const observer = new MutationObserver((records) => {
    // Old before new, since a copy of a component has the id of the original.
    for (const { removedNodes } of records) for (const node of removedNodes) rebind(node);
    for (const { addedNodes, attributeName, target } of records) {
      for (const node of attributeName ? [target] : addedNodes) rebind(node);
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
