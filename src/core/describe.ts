// What an island loads, for error messages and the inspector. The core itself has no need of it.
import { sourceOf } from './alpine/components.js';
import type { Description, Island } from './island/island.js';
import { CODE_ATTRIBUTES } from './plain/adapter.js';

export const describe = (island: Island): Description => {
  const { adapter, element, identity = '' } = island;
  if (adapter.describe) return adapter.describe(island);
  if (adapter.kind === 'Alpine') return { name: identity, sources: [sourceOf(identity)] };
  const sources = CODE_ATTRIBUTES.flatMap((name) => element.getAttribute(name) || []);
  return { name: sources[0] ?? '', sources };
};
