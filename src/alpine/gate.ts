import { Alpine } from './instance.js';

// The one private field that the plugin needs. Alpine 3.14 has no other way to skip a subtree.
type Ignorable = Element & { _x_ignore?: unknown };

/** The component that each lazy element has been let through with. */
export const started = new WeakMap<Element, string | undefined>();

/** The component that an element's `x-data` names. Empty for inline data, or none. */
export const componentOf = (element: Element) =>
  (element.getAttribute(Alpine.prefixed('data')) ?? '').trim().split(/[\s({]/)[0] as string;

/** Has Alpine look at an element afresh, which starts it or holds it back. */
export const restart = (element: Ignorable) => {
  element._x_ignore = false;
  Alpine.destroyTree(element);
  if (element.isConnected) Alpine.initTree(element);
};

const heldRoot = (element: Element): Ignorable | false | null => {
  const root = element.closest(`[${Alpine.prefixed('load')}]`);
  return root && started.get(root) !== componentOf(root) && root;
};

/** Flags `element` so that Alpine skips it, if it or its original is held. */
export const holdBack = (original: Element, element: Ignorable) =>
  (element._x_ignore ||= heldRoot(original));

let mutedAttributes = 0;

/** Keeps Alpine out of every lazy element until it is in `started`. */
export const installGate = (onHeld: (element: Element) => void) => {
  Alpine.addInitSelector(() => `[${Alpine.prefixed('load')}]`);

  Alpine.interceptInit((element) => {
    const root = heldRoot(element);
    if (root) {
      onHeld(root);
      // Alpine parses this element's directives next, which is most of the cost of waiting.
      mutedAttributes = element.attributes.length;
    } else if (started.has(element)) {
      element.removeAttribute(Alpine.prefixed('ignore'));
    }
  });

  Alpine.mapAttributes((attribute) => (mutedAttributes-- > 0 ? { name: '' } : attribute));

  // `Alpine.morph` runs the directives of the incoming markup before it compares.
  Alpine.interceptClone((from, to) => {
    started.set(to, started.get(from));
    holdBack(from, to);
  });

  // A morph also adds attributes, which Alpine would run even in a subtree that it ignores.
  Alpine.onAttributesAdded((element, attributes) =>
    attributes.forEach((attribute) => {
      if (
        heldRoot(element) ||
        (started.has(element) && attribute.name === Alpine.prefixed('ignore'))
      ) {
        attribute.name = '';
      }
    }),
  );
};
