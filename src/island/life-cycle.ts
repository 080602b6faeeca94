import type { DownloadError } from '../network/download.js';
import { visible } from '../triggers/visible.js';
import { holdInput } from './held-input.js';
import { closestIsland, islands, type Island } from './island.js';
import { enqueue, IN_VIEW } from './queue.js';
import { enter } from './state.js';

/**
 * Takes the next step that an island is free to take. It is safe to call at any time, and is
 * called whenever the island, its place in the page or the state of an ancestor changes.
 */
export const advance = (island: Island, hasTurn?: boolean) => {
  const { host, activate } = island;
  const parent: Partial<Island> = closestIsland(host.parentNode) ?? { state: 'ready' };
  const fail = (cause?: DownloadError) => enter(island, 'error', { ...cause, cause });

  if (islands.get(host) !== island || !host.isConnected) return;
  // A nested island downloads alongside its parent, and starts after it.
  if (island.wanted && !island.state && parent.state) {
    island.activate = null;
    enter(island, 'loading');
    island.stops.push(
      holdInput(island),
      visible(() => (island.rank ||= IN_VIEW), { element: host }),
    );
    island.adapter.download(host).then((downloaded) => {
      island.activate = downloaded;
      advance(island);
    }, fail);
  } else if (activate && parent.failure) {
    enter(island, 'error', parent.failure);
  } else if (activate && parent.state === 'ready') {
    if (!hasTurn) return enqueue(island, advance);
    island.activate = null;
    activate(island.trigger).then(() => enter(island, 'ready'), fail);
  }
};

export const wake = (island: Island, trigger?: Event) => {
  island.wanted = true;
  island.trigger ??= trigger;
  advance(island);
};
