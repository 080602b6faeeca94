import type { Adapter, Island } from '../core/island/island.js';
import { begin, wake } from '../core/island/life-cycle.js';
import { untilReady } from '../core/island/load.js';
import { islandOf } from '../core/island/registry.js';
import type { Download } from '../core/network/download.js';
import { asCall, untilRun } from '../features/fragments/patience.js';
import { fetchFragment, type Fragment } from '../features/fragments/fragment.js';
import { insert } from '../features/fragments/insert.js';
import { parseHtml } from '../features/fragments/markup.js';
import { describe } from '../core/describe.js';
import { resolveUrl } from '../core/network/url.js';
import { shared } from '../core/record.js';
import { autofocus, handOverFocus } from '../support/focus.js';
import { focusedIn } from '../support/tree.js';

const PLACEHOLDER = '[component-id][data-src]';

/** The island for each id. It outlasts its placeholder, which its content replaces. */
export const dynamics = /* @__PURE__ */ shared('dynamics', () => new Map<string, Island>());

/** The placeholders that `loadDynamicComponent` has been called for. */
const calledFor = /* @__PURE__ */ shared('called Dynamics', () => new WeakSet<Element>());

const createAdapter = (placeholder: Element, id: string): Adapter => {
  const address = placeholder.getAttribute('data-src') ?? '';
  const state: Download<Fragment> = {};
  const isCall = () => calledFor().has(placeholder);
  let nodes: Node[] = [placeholder];

  /** Set once the content is in place. */
  let filled: { parent: ParentNode; scripts?: Promise<void> } | undefined;

  const fill = (html: string) => {
    const parent = placeholder.parentNode;
    if (!parent) throw new Error(`Bide: expected the Dynamic "${id}" to be in the page still`);
    const content = parseHtml(parent, html);
    const roots = [...content.children];
    nodes = roots.length > 0 ? roots : [parent];
    const focused = focusedIn(placeholder);
    const runScripts = insert([{ content, place: placeholder }]);
    if (focused) handOverFocus(focused, roots);
    else autofocus(roots);
    findDynamics();
    return { parent, scripts: runScripts() };
  };

  const start = async (island: Island, html: string) => {
    // A second try after its scripts were overdue only waits for those.
    const { parent, scripts } = (filled ??= fill(html));
    const name = `the scripts in "${address}"`;
    if (scripts) await asCall(untilRun(scripts, { url: address, name }), isCall);

    // The scripts must not find the placeholder, but `bide:ready` must bubble from it.
    parent.append(placeholder);
    island.followers.push(() => placeholder.remove());
  };

  return {
    kind: 'Dynamic',
    describe: () => ({ name: id, sources: [address], nodes }),
    async download(island) {
      const { html } = await asCall(fetchFragment(state, resolveUrl(address)), isCall);
      return () => start(island, html);
    },
  };
};

const isInPage = (island: Island) => describe(island).nodes?.some((node) => node.isConnected);

/** Gives each new placeholder an island. Of two with one id, only the first gets one. */
export const findDynamics = () => {
  for (const placeholder of document.querySelectorAll(PLACEHOLDER)) {
    const id = placeholder.getAttribute('component-id') ?? '';
    const earlier = dynamics().get(id);
    if (earlier && isInPage(earlier)) continue;
    const island =
      islandOf(placeholder, 'Dynamic') ?? begin(createAdapter(placeholder, id), placeholder);
    dynamics().set(id, island);
  }
};

/** Replaces a `Dynamic`'s placeholder with its content, once, and runs its scripts. */
export const loadDynamicComponent = async (id: string, callback?: () => void): Promise<void> => {
  findDynamics();
  const island = dynamics().get(String(id));
  if (!island) throw new Error(`Bide: expected a Dynamic "${id}" in the page, but found none`);
  calledFor().add(island.element);
  wake(island);
  await untilReady(island);
  callback?.();
};
