// What the visitor has done in the page's lazy elements, in order, until their code has been told.
import type { Island } from '../../core/island/island.js';
import { after } from '../../support/timers.js';
import type { Change } from './edits.js';
import { newListeners, type NewListener } from './new-listeners.js';

export interface Entry {
  /** Unset if there are only changes. */
  event?: Event;
  /** The target and the elements around it, as they were. Empty for an event on `window`. */
  path: Element[];
  /** What the controls had come to hold by the time of the event. */
  changes: Change[];
  /** The islands that have yet to be told of it. */
  readonly owed: Set<Island>;
  /** Those of the new listeners that have heard it. */
  readonly heardBy: Set<NewListener>;
  /** Set while no handler has heard it. Otherwise only the islands' own have missed it. */
  isHeld?: boolean;
  /** The key or click whose default this was. If that is prevented, this never happened. */
  cause?: Entry;
  isCancelled?: boolean;
  /** Whether a start has taken its link or form away. */
  isReplaced?: boolean;
}

export const entries: Entry[] = [];

export const isLoading = ({ state, phase }: Island) => state === 'loading' && phase !== 'ready';

export const entryOf = (islands: Island[], event?: Event, path: Element[] = []): Entry => ({
  event,
  path,
  changes: [],
  owed: new Set(islands),
  heardBy: new Set(newListeners()),
});

export const entriesFor = (island: Island) => entries.filter(({ owed }) => owed.has(island));

export const remove = (entry: Entry) => {
  if (entries.includes(entry)) entries.splice(entries.indexOf(entry), 1);
};

/** Takes these islands off an entry, which goes when none is left. */
export const strikeOff = (entry: Entry, islands: Island[]) => {
  for (const island of islands) entry.owed.delete(island);
  if (entry.owed.size === 0) remove(entry);
};

/** The key or click that the browser is acting on. */
let acting: Entry | undefined;

const follows = ({ event, path: [target] }: Entry, cause: Entry) => {
  const isEdit = event?.type === 'input' || event?.type === 'change';
  const isClick = event?.type === 'click';
  if (cause.event?.type === 'keydown') {
    return isEdit || event?.type === 'submit' || (isClick && (event as MouseEvent).detail === 0);
  }
  const isByLabel = cause.path.some((each) => (each as HTMLLabelElement).control === target);
  return isClick ? isByLabel : isEdit && target === cause.path[0];
};

/** Notes the key or click that an entry comes of, if any. */
export const linkToCause = (entry: Entry) => {
  if (acting && follows(entry, acting)) entry.cause = acting;
  const { type, key } = entry.event as KeyboardEvent;
  // The space bar clicks as it comes up.
  const isSpaceUp = type === 'keyup' && key === ' ';
  if (!isSpaceUp && type !== 'keydown' && type !== 'click') return;
  const act = isSpaceUp ? entries.findLast(({ event }) => event?.type === 'keydown') : entry;
  acting = act;
  after(0, () => {
    if (acting === act) acting = undefined;
  });
};
