import type { Island } from '../core/island/island.js';
import { describe } from '../core/describe.js';
import { parentOf } from '../core/island/registry.js';
import { alpineName } from '../core/page-alpine.js';
import { messageOf } from '../support/errors.js';
import { boxOf } from './outline.js';
import { awaitedIn, faultOf, progressOf } from './progress.js';
import { nodesOf } from './tracker.js';
import { isUnclaimed } from './unclaimed.js';

export const labelOf = (island: Island) => {
  const { element, adapter } = island;
  const { name } = describe(island);
  // A plain element is named by a URL, of which the file is enough.
  const short = adapter.kind === 'plain' ? name.split('/').pop() : name;
  const hasOwnId = element.id !== '' && (element.isConnected || element.id !== name);
  return `${short || element.localName}${hasOwnId ? ` #${element.id}` : ''}`;
};

const whyUnclaimed = ({ element, adapter: { kind } }: Island) => {
  const fence = `[${alpineName('ignore')}]:not([${alpineName('load')}])`;
  if (kind === 'Alpine' && !element.hasAttribute(alpineName('load'))) return 'It has no x-load.';
  if (kind === 'Alpine' && element.closest(fence)) {
    return 'It is inside an x-ignore, which keeps both Alpine and Bide out. Remove that to let it load.';
  }
  if (kind === 'plain' && !element.hasAttribute('data-bide')) return 'It has no data-bide.';
  if (kind === 'plain' && element.hasAttribute('x-load')) return 'It has x-load too, which wins.';
  return `Nothing has started Bide for this ${kind} element.`;
};

const whyWaiting = (island: Island) => {
  const progress = progressOf(island);
  if (!progress) {
    return island.adapter.kind === 'Dynamic'
      ? 'Waits for a script to call loadDynamicComponent.'
      : 'Waits for the page to be parsed.';
  }
  const awaited = awaitedIn(progress);
  const isUnseen = /\bvisible\b/.test(awaited) && !boxOf(nodesOf(island));
  return `Waits for ${awaited}.${isUnseen ? ' It is not displayed.' : ''}`;
};

const whyHeldBack = (island: Island) => {
  const parent = parentOf(island);
  return parent ? `Waits for the lazy element around it, ${labelOf(parent)}.` : '';
};

/** Why an island is as it is. */
export const reasonOf = (island: Island): string => {
  const { phase, state, failure, armed } = island;
  const fault = faultOf(island);
  if (isUnclaimed(island)) return whyUnclaimed(island);
  if (phase === 'blocked') return `${whyHeldBack(island)} ${messageOf(failure?.cause)}`;
  if (state === 'error') return messageOf(failure?.cause);
  if (phase === 'ready' && state === 'loading') return 'Newer content is on the way.';
  if (fault) return `${fault}. A bad expression loads at once.`;
  switch (phase) {
    case 'waiting':
      return whyWaiting(island);
    case 'met':
    case 'downloaded':
      return whyHeldBack(island);
    case 'queued':
    case 'due':
      return 'Waits for its turn.';
    case 'downloading':
      return 'Its code is on the way.';
    case 'starting':
      return 'It is starting.';
    default:
      return armed[0] && progressOf(island)?.status !== 'met' ? 'Its wait was skipped.' : '';
  }
};
