import { parentAcrossShadows } from '../../support/tree.js';
import { shared } from '../record.js';
import type { Island, Kind } from './island.js';

/**
 * The truth about each element. Attributes only reflect it, since HTML is cloned and morphed. One
 * node can have islands of several kinds: a widget's root may be an Alpine component.
 */
const islands = /* @__PURE__ */ shared('islands', () => new WeakMap<Node, readonly Island[]>());

export const islandsAt = (node: Node) =>
  (islands().get(node) ?? []).filter(({ phase }) => phase !== 'ended');

export const islandOf = (node: Node, kind: Kind) =>
  islandsAt(node).find(({ adapter }) => adapter.kind === kind);

export const register = (node: Node, island: Island) =>
  islands().set(node, [...islandsAt(node), island]);

/** The nearest island that nests, at this node or around it. */
export const closestIsland = (node: Node | null): Island | undefined =>
  node
    ? (islandsAt(node).find(({ adapter }) => adapter.attribute) ??
      closestIsland(parentAcrossShadows(node)))
    : undefined;

/** The island that this one must wait for. */
export const parentOf = ({ adapter, element }: Island) =>
  adapter.attribute ? closestIsland(element.parentNode) : undefined;
