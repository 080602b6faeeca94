import type { DownloadError } from '../network/download.js';
import { stopAll } from '../strategy/stop.js';
import { holdInput } from './held-input.js';
import { closestIsland, type Island } from './island.js';
import { enqueue } from './queue.js';
import { announce, settle } from './state.js';

/**
 * Takes the next step that an island is free to take. It is safe to call at any time, and is
 * called whenever the island, its place in the page or the state of an ancestor changes.
 */
export const advance = (island: Island) => {
  const { host, activate } = island;
  const parent: Partial<Island> = closestIsland(host.parentNode) ?? { state: 'ready' };
  const fail = (cause?: DownloadError) => settle(island, { ...cause, cause });

  // A nested island downloads alongside its parent, and starts after it.
  if (island.wanted && !island.state && parent.state) {
    island.activate = null;
    island.state = 'loading';
    stopAll(island.stops);
    // One event may wake thousands, so all but this waits for its turn.
    island.stops.push(holdInput(island));
    enqueue(island, () => {
      announce(island);
      island.adapter.download(host).then((downloaded) => {
        island.activate = downloaded;
        advance(island);
      }, fail);
    });
  } else if (activate && parent.state === 'ready') {
    island.activate = null;
    enqueue(island, () => void activate(island.trigger).then(() => settle(island), fail));
  } else if (activate && parent.failure && !island.failure) {
    // It keeps its download, so it recovers when the parent does.
    settle(island, parent.failure);
  }
};

export const wake = (island: Island, trigger?: Event) => {
  island.wanted = true;
  island.trigger ??= trigger;
  advance(island);
};
