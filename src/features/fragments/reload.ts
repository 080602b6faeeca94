// An island runs on while its fragment is fetched again, so only the state that it shows changes.
import type { Failure, Island } from '../../core/island/island.js';
import { tellChange, tellFollowers } from '../../core/island/life-cycle.js';
import { untilReady } from '../../core/island/load.js';
import { islandsAt } from '../../core/island/registry.js';
import type { State } from '../../core/island/phases.js';
import { announce, failureOf, yieldBusy } from '../../core/island/state.js';
import { through, type Hook } from '../../core/points.js';
import { overdueIn } from '../../support/overdue.js';
import { resourcesOf } from './resources.js';
import { sourcesOf } from './sources.js';

const show = (island: Island, state: State, failure?: Failure) => {
  if (island.state === state) return;
  Object.assign(island, { state, failure });
  announce(island);
  tellChange(island);
  tellFollowers(island);
};

/** Downloads a running island's content again, and starts it with that. */
const refresh = async (island: Island) => {
  const resources = resourcesOf(island);
  const reload = (resources.reload = {});
  const counts = () => resources.reload === reload && island.phase === 'ready';
  show(island, 'loading');
  try {
    const start = await through('download', island.adapter.download, island);
    if (!counts()) return;
    yieldBusy(island);
    await start();
    if (counts()) show(island, 'ready');
  } catch (cause) {
    if (!counts()) return;
    show(island, 'error', failureOf(cause));
    overdueIn(cause)?.then(
      () => (counts() ? refresh(island) : undefined),
      () => {},
    );
  }
};

const hasFragment = ({ adapter, element }: Island) =>
  adapter.kind === 'plain' && sourcesOf(element).html;

export const load: Hook<'load'> = async (next, element, options) => {
  const island = islandsAt(element).find(hasFragment);
  if (options?.reload) {
    if (!island) throw new Error('Bide: expected an element with data-bide-html to reload');
    // A response that is on its way may be older than whatever called for a reload.
    const isUnderWay = island.state === 'loading' && island.phase !== 'ready';
    if (isUnderWay) await untilReady(island).catch(() => {});
    Object.assign(resourcesOf(island), { fragments: undefined, isReloaded: true });
  }
  const isStale = options?.reload || island?.state === 'error';
  if (island?.phase === 'ready' && isStale) void refresh(island);
  return next(element);
};
