import { remember } from '../../support/remember.js';

// Elements that hold something which new markup cannot bring back.
const STATEFUL =
  'input,select,textarea,button,a,details,iframe,video,audio,[x-data],[data-bide],[wire\\:ignore],[wire\\:id]';
// The attributes that tell one such element from another.
const TELLING = /^(wire:(model|click|ignore|id)|x-data|data-bide-(src|html)|(name|src|href)$)/;

const attributeOf = (node: Node, name: string) =>
  node instanceof Element ? node.getAttribute(name) : null;

// The id comes first, since the stub that stands for a child component has no key.
export const wireKeyOf = (node: Node) =>
  attributeOf(node, 'wire:id') ?? attributeOf(node, 'wire:key');

export const keyOf = (node: Node) => wireKeyOf(node) ?? attributeOf(node, 'id');

/** Names an element that has no key by the first stateful thing in it. */
export const likenessOf = (node: Node) => {
  if (!(node instanceof Element)) return null;
  const part = node.matches(STATEFUL) ? node : node.querySelector(STATEFUL);
  if (!part) return null;
  const telling = [...part.attributes].filter(({ name }) => TELLING.test(name));
  return [part.nodeName, ...telling.map(({ name, value }) => `${name}=${value}`)].join();
};

/** The weakest sign, which any two nodes of one tag share unless their names differ. */
const sortOf = (node: Node) =>
  node instanceof Comment ? `comment ${node.data}` : `name ${attributeOf(node, 'name') ?? ''}`;

interface Sign {
  read: (node: Node) => string | null;
  /** Whether a node that is found by it is worth leaving where it is. */
  isSure: boolean;
}

/** Ways to tell that two nodes are the same one, surest first. A key that differs settles it. */
const SIGNS: Sign[] = [
  { read: keyOf, isSure: true },
  { read: (node) => (wireKeyOf(node) ? null : likenessOf(node)), isSure: true },
  { read: (node) => (wireKeyOf(node) ? null : sortOf(node)), isSure: false },
];

const hasFocus = (node: Node) => node.contains(document.activeElement);

/** The live child for each wanted one, and which of those are to stay where they are. */
const pair = (live: Element, incoming: Element) => {
  const partners = new Map<ChildNode, ChildNode>();
  const unused = new Set(live.childNodes);
  const settled = new Set<ChildNode>();
  for (const { read, isSure } of SIGNS) {
    const candidates = new Map<string, ChildNode[]>();
    const candidatesFor = (node: Node) => {
      const sign = read(node);
      return sign ? remember(candidates, `${node.nodeName} ${sign}`, () => []) : [];
    };
    // In reverse, so that `pop` takes the first.
    for (const node of [...unused].reverse()) candidatesFor(node).push(node);
    for (const wanted of incoming.childNodes) {
      const partner = partners.has(wanted) ? undefined : candidatesFor(wanted).pop();
      if (!partner) continue;
      partners.set(wanted, partner);
      unused.delete(partner);
      if (isSure || hasFocus(partner)) settled.add(partner);
    }
  }
  return { partners, unused, settled };
};

export type Tell = (step: 'removing' | 'removed' | 'adding' | 'added', node: Node) => void;

/**
 * Gives `live` one child for each incoming one, in order, and returns those that it had to create.
 * Left to itself, a morph pairs by position, so a new message above a field would cost it its focus.
 */
export const align = (live: Element, incoming: Element, tell: Tell) => {
  const { partners, unused, settled } = pair(live, incoming);
  const created: Node[] = [];
  for (const node of unused) {
    tell('removing', node);
    node.remove();
    tell('removed', node);
  }
  let cursor = live.firstChild;
  for (const wanted of incoming.childNodes) {
    const node = partners.get(wanted);
    if (!node) {
      const copy = document.importNode(wanted, true);
      tell('adding', copy);
      created.push(live.insertBefore(copy, cursor));
      tell('added', copy);
      continue;
    }
    if (settled.has(node)) {
      // Whatever is stepped over is moved when its own turn comes.
      while (cursor && !settled.has(cursor)) cursor = cursor.nextSibling;
    }
    if (node === cursor || hasFocus(node)) cursor = node.nextSibling;
    else live.insertBefore(node, cursor);
  }
  return created;
};
