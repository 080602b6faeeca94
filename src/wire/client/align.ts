import { remember } from '../../strategy/remember.js';

// Elements that hold something which new markup cannot bring back.
const STATEFUL =
  'input,select,textarea,button,a,details,iframe,video,audio,[x-data],[data-bide],[wire\\:ignore],[wire\\:id]';
const TELLING = /^(wire:(model|click|ignore|id)|x-data|data-bide-(src|html)|(name|src|href)$)/;

type Child = ChildNode &
  Partial<Pick<HTMLInputElement, 'getAttribute' | 'matches' | 'querySelector' | 'name'>>;

// The id comes first, since the stub that stands for a child component has no key.
const givenKey = (node: Child) => node.getAttribute?.('wire:id') ?? node.getAttribute?.('wire:key');

export const keyOf = (node: Child) => givenKey(node) ?? node.getAttribute?.('id');

/** Names an element that has no key by the first stateful thing in it. */
export const likenessOf = (node: Child) => {
  const part = node.matches?.(STATEFUL) ? (node as Element) : node.querySelector?.(STATEFUL);
  return (
    part &&
    part.nodeName +
      [...part.attributes]
        .filter(({ name }) => TELLING.test(name))
        .map(({ name, value }) => name + value)
        .join()
  );
};

/** Ways to tell that two nodes are the same one, surest first. */
const SIGNS: ((node: Child) => unknown)[] = [
  keyOf,
  (node) => !givenKey(node) && likenessOf(node),
  (node) => !givenKey(node) && `${node instanceof Comment ? node.data : node.name}`,
];

/** The live child for each wanted one, and which of those are worth leaving where they are. */
const pair = (from: Element, to: Element) => {
  const partners = new Map<Child, Child>();
  const unused = new Set<Child>(from.childNodes);
  const settled = new Set<Child>();
  SIGNS.forEach((signOf, level) => {
    const candidates = new Map<string, Child[]>();
    const alike = (node: Child, sign = signOf(node)) =>
      sign ? remember(candidates, node.nodeName + (sign as string), () => []) : [];
    for (const node of [...unused].reverse()) alike(node).push(node);
    for (const node of to.childNodes) {
      const partner = !partners.has(node) && alike(node).pop();
      if (!partner) continue;
      partners.set(node, partner);
      unused.delete(partner);
      if (level < 2 || partner.contains(document.activeElement)) settled.add(partner);
    }
  });
  return { partners, unused, settled };
};

/**
 * Gives `from` one child for each of `to`'s, in order, and returns those that it had to create. Left
 * to itself, a morph pairs by position, so a new message above a field would cost it its focus.
 */
export const align = (from: Element, to: Element) => {
  const { partners, unused, settled } = pair(from, to);
  const created: Node[] = [];
  for (const node of unused) node.remove();
  let cursor: Child | null = from.firstChild;
  for (const wanted of to.childNodes) {
    const node = partners.get(wanted);
    if (!node) {
      created.push(from.insertBefore(document.importNode(wanted, true), cursor));
      continue;
    }
    // Whatever is stepped over is moved when its own turn comes.
    if (settled.has(node)) while (cursor && !settled.has(cursor)) cursor = cursor.nextSibling;
    if (node === cursor || node.contains(document.activeElement)) cursor = node.nextSibling;
    else from.insertBefore(node, cursor);
  }
  return created;
};
