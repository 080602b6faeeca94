// What the visitor has done in the page's lazy elements, in order, until their code has been told.
import type { Island } from '../../core/island/island.js';
import { remember } from '../../support/remember.js';
import { after } from '../../support/timers.js';
import { navigationOf, type Navigation } from './activation.js';
import type { Change } from './edits.js';

export interface Entry {
  readonly event: Event;
  /** The target and the elements around it, as they were. Empty for an event on `window`. */
  readonly path: Element[];
  readonly navigation?: Navigation;
  /** The islands that have yet to be told of it. */
  owed: Island[];
  /** What the controls had come to hold by the time of the event. */
  changes: Change[];
  /** Set while no handler has heard it: the time by which the page's own must. */
  heldUntil?: number;
  /** The key or click whose default this was. If that is prevented, this never happened. */
  cause?: Entry;
  isCancelled?: boolean;
}

export const entries: Entry[] = [];

export const isLoading = ({ state, phase }: Island) => state === 'loading' && phase !== 'ready';

export const entryOf = (owed: Island[], event: Event, path: Element[] = []): Entry => {
  return { event, path, navigation: navigationOf(event, path), owed, changes: [] };
};

export const entriesFor = (island: Island) => entries.filter(({ owed }) => owed.includes(island));

export const changesIn = (some: Entry[]) => some.flatMap(({ changes }) => changes);

/** Adds changes that no event tells of. No listener has the type of their entry's. */
export const noteChanges = (owed: Island[], changes: Change[], place = entries.length) => {
  if (changes[0]) entries.splice(place, 0, { ...entryOf(owed, new Event('')), changes });
};

/** Takes these islands off an entry, which goes when none is left. */
export const strikeOff = (entry: Entry, islands = entry.owed) => {
  entry.owed = entry.owed.filter((each) => !islands.includes(each));
  if (!entry.owed[0] && entries.includes(entry)) entries.splice(entries.indexOf(entry), 1);
};

/** The key or click that the browser is acting on. */
let acting: Entry | undefined;

const follows = ({ event, path: [target] }: Entry, cause: Entry) => {
  const { type, detail } = event as UIEvent;
  const isEdit = type === 'input' || type === 'change';
  if (cause.event.type === 'keydown')
    return isEdit || type === 'submit' || (type === 'click' && detail === 0);
  const isByLabel = cause.path.some((each) => (each as HTMLLabelElement).control === target);
  return type === 'click' ? isByLabel : isEdit && target === cause.path[0];
};

/** An event is heard on `window`, on the document, and at each shadow root on its way in. */
const noted = new WeakMap<Event, Entry>();

const append = (event: Event, path: Element[]) => {
  const { type, key } = event as KeyboardEvent;
  // The browser clears the related target of an event that has been in a shadow root.
  const kept = event instanceof FocusEvent ? new FocusEvent(type, event) : event;
  const entry = entryOf([], kept, path);
  if (acting && follows(entry, acting)) entry.cause = acting;
  entries.push(entry);
  // The space bar clicks as it comes up.
  const begun = type === 'keyup' && key === ' ' ? 'keydown' : type;
  if (begun === 'keydown' || begun === 'click') {
    acting = entries.findLast((each) => each.event.type === begun);
    after(0, () => (acting = undefined));
  }
  return entry;
};

/** Notes that these islands have missed an event. */
export const note = (event: Event, path: Element[], islands: Island[]) => {
  const entry = remember(noted, event, () => append(event, path));
  return Object.assign(entry, { owed: [...new Set([...entry.owed, ...islands])] });
};
