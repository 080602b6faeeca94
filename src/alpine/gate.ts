// Keeps Alpine out of a lazy element until it is let through. Other elements are never touched.
import { STATE_ATTRIBUTES } from '../island/state.js';
import { remember } from '../support/remember.js';
import { componentOf } from './components.js';
import { Alpine, selectorOf } from './instance.js';
import { adoptPlaceholder, isPlaceholder } from './placeholders.js';
import { isIgnored, setIgnored } from './private-fields.js';

/** The component that each lazy element has been let through with. */
const admitted = new WeakMap<Node, string>();

/** Whether an element is lazy, and has been let through with the component that it names now. */
const isRunning = (element: Element) =>
  admitted.has(element) &&
  element.hasAttribute(Alpine.prefixed('load')) &&
  admitted.get(element) === componentOf(element);

/** The lazy element that holds this one back, which may be itself. */
const holderOf = (element: Element | null): Element | undefined => {
  const root = element?.closest(selectorOf('load'));
  if (root && isPlaceholder(root)) return holderOf(root.parentElement);
  return root && !isRunning(root) ? root : undefined;
};

/** The lazy element that holds back the shadow root which this node is in, if it is in one. */
const holderAroundShadow = (node: Node): Element | undefined => {
  const tree = node.getRootNode();
  if (!(tree instanceof ShadowRoot)) return undefined;
  return holderOf(tree.host) ?? holderAroundShadow(tree.host);
};

/** The calls of `Alpine.initTree` that wait for each lazy element. */
const putOff = new WeakMap<Element, (() => void)[]>();

/** Has Alpine look at an element afresh, which starts it or holds it back. */
const restart = (element: Element) => {
  setIgnored(element, false);
  Alpine.destroyTree(element);
  if (!element.isConnected) return;
  Alpine.initTree(element);
  const calls = putOff.get(element);
  putOff.delete(element);
  calls?.forEach((call) => call());
};

/** Alpine spends next to nothing on an element that is held before it gets there. */
export const holdBack = (root: Element) => setIgnored(root, true);

export const admit = (root: Element) => {
  admitted.set(root, componentOf(root));
  restart(root);
};

/** Gives an element whose lazy life has ended back to Alpine. */
export const release = (root: Element) => {
  const wasRunning = admitted.delete(root);
  // When `x-data` changes on a running element, Alpine destroys the old component itself.
  if (!wasRunning || !root.isConnected) restart(root);
};

/** Alpine 3.14.0 starts what is added inside an ignored element, unless that is flagged too. */
const holdBackInner = (element: Element) => {
  if (isIgnored(element)) return;
  setIgnored(element, true);
  // `restart` destroys the tree, which calls this.
  Alpine.onElRemoved(element, () => setIgnored(element, false));
};

/**
 * Alpine never walks into a shadow root, so a call of `initTree` that comes too early would be the
 * only one. It has no hook for that: it returns at once inside an ignored element.
 */
const putOffShadowRoots = (onHeld: (root: Element) => void) => {
  const { initTree } = Alpine;
  Alpine.initTree = (root, ...rest) => {
    const holder = holderAroundShadow(root);
    if (!holder) return initTree(root, ...rest);
    remember(putOff, holder, () => []).push(() => Alpine.initTree(root, ...rest));
    onHeld(holder);
    for (const inner of [root, ...root.querySelectorAll('*')]) {
      if (inner instanceof Element && holderOf(inner) === inner) onHeld(inner);
    }
  };
};

/** `onHeld` is called whenever Alpine meets a lazy element that it may not enter. */
export const installGate = (onHeld: (root: Element) => void) => {
  putOffShadowRoots(onHeld);
  Alpine.addInitSelector(() => selectorOf('load'));

  Alpine.interceptInit((element) => {
    const holder = holderOf(element);
    if (holder) {
      if (holder === element) holdBack(element);
      else holdBackInner(element);
      onHeld(holder);
    } else if (isRunning(element)) {
      // Markup written for async-alpine has this beside `x-load`.
      element.removeAttribute(Alpine.prefixed('ignore'));
    } else if (isPlaceholder(element)) {
      adoptPlaceholder(element);
    }
  });

  // A morph runs the directives of the incoming markup, and then compares that with the live page.
  Alpine.interceptClone((live, incoming) => {
    const component = admitted.get(live);
    if (component !== undefined) admitted.set(incoming, component);
    if (live instanceof Element && holderOf(live)) holdBack(incoming);
  });

  // Alpine runs an added attribute even inside an ignored element. This hook comes before its own,
  // and gets the same list, so what is taken out here is not run.
  Alpine.onAttributesAdded((element, attributes) => {
    if (attributes.every(({ name }) => STATE_ATTRIBUTES.includes(name))) return;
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
