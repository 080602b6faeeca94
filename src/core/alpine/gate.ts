// Keeps Alpine out of a lazy element until it is let through. Other elements are never touched.
import { catalogue, componentOf } from './components.js';
import { alpine, selectorOf } from './instance.js';
import { setIgnored } from './private-fields.js';

/** Whether an element is lazy, and has been let through with the component that it names now. */
const isRunning = (element: Element) =>
  catalogue().admitted.get(element) === componentOf(element) && element.matches(selectorOf('load'));

/** The lazy element that holds this one back, which may be itself. What was teleported belongs elsewhere. */
export const holderOf = (element: Element) => {
  const root = element.closest(`${selectorOf('load')},[data-teleport-target]`);
  return root?.matches(selectorOf('load')) && !isRunning(root) ? root : undefined;
};

/** Has Alpine look at an element afresh, which starts it or holds it back. */
const restart = (element: Element) => {
  setIgnored(element, false);
  alpine().destroyTree(element);
  if (element.isConnected) alpine().initTree(element);
};

export const admit = (root: Element) => {
  catalogue().admitted.set(root, componentOf(root));
  restart(root);
};

/** Gives an element whose lazy life has ended back to Alpine. */
export const release = (root: Element) => {
  const wasRunning = catalogue().admitted.delete(root);
  // When `x-data` changes on a running element, Alpine destroys the old component itself.
  if (!wasRunning || !root.isConnected) restart(root);
};

/** `onHeld` is called whenever Alpine meets a lazy element that it may not enter. */
export const installGate = (onHeld: (root: Element) => void) => {
  const Alpine = alpine();
  Alpine.addInitSelector(() => selectorOf('load'));

  Alpine.interceptInit((element) => {
    const holder = holderOf(element);
    if (holder) {
      // Alpine 3.14.0 starts what is added inside an ignored element, unless that is flagged too.
      if (holder !== element) queueMicrotask(() => setIgnored(element, false));
      setIgnored(element, true);
      onHeld(holder);
    } else if (isRunning(element)) {
      // Markup written for async-alpine has this beside `x-load`.
      element.removeAttribute(Alpine.prefixed('ignore'));
    }
  });

  // A morph runs the directives of the incoming markup, and then compares that with the live page.
  Alpine.interceptClone((live, incoming) => {
    catalogue().admitted.set(incoming, catalogue().admitted.get(live));
    if (holderOf(live)) setIgnored(incoming, true);
  });

  // Alpine runs an added attribute even inside an ignored element. This hook comes before its own,
  // and gets the same list, so what is taken out here is not run.
  Alpine.onAttributesAdded((element, attributes) => {
    const holder = holderOf(element);
    if (holder) {
      attributes.length = 0;
      onHeld(holder);
    } else if (isRunning(element)) {
      const wanted = attributes.filter(({ name }) => name !== Alpine.prefixed('ignore'));
      attributes.splice(0, attributes.length, ...wanted);
    }
  });
};
