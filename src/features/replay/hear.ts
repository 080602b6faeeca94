// Decides, for each event of the visitor's, whether to hold it, to note it or to leave it.
import { PATIENCE, withhold } from '../../core/early/acts.js';
import type { Island } from '../../core/island/island.js';
import { queue } from '../../core/island/queue.js';
import { islandsAt } from '../../core/island/registry.js';
import type { Hook } from '../../core/points.js';
import { findAll, matches } from '../../support/tree.js';
import { canBeHeld, navigationOf } from './activation.js';
import { outcome, release } from './deliver.js';
import { takeChanges } from './edits.js';
import { entries, entryOf, isLoading, note, noteChanges } from './journal.js';
import { EDITING, listenInShadows, tidy, woken } from './listening.js';
import { setHurried } from './pace.js';
import { isDue, isInside, play, playing } from './playback.js';
import { copies } from './retell.js';

// Beyond this, only held events are added. Edits are then found by comparing.
const MOST_ENTRIES = 2000;
/** Elsewhere in the page, these may close what was opened inside, or move the focus. */
const LEAVING = /^(pointerdown|mousedown|click|submit|focus|focusin)$/;
const BEGINNING = /^(pointerdown|click|submit|keydown|beforeinput)$/;

const isOwed = (island: Island, event: Event) => {
  const { adapter, phase } = island;
  if (!adapter.holdActs || phase === 'ready' || event.type === 'beforeinput') return false;
  // What the start itself sends or focuses is no news to it.
  if (phase === 'starting' && (!event.isTrusted || event instanceof FocusEvent)) return false;
  return isLoading(island) || woken.has(island) || EDITING.includes(event.type);
};

/** True if it is held. */
const onEventInside = (event: Event, path: Element[], islands: Island[]) => {
  const holds = islands.some(isLoading) && navigator.onLine && canBeHeld(event, path);
  // The browser does it now, so a handler must not do it too.
  const goesAway = !event.defaultPrevented && navigationOf(event, path);
  if (!holds && (goesAway || entries.length >= MOST_ENTRIES)) return false;

  const entry = note(event, path, islands);
  const root = path.findLast((each) => islandsAt(each).some((island) => islands.includes(island)));
  const found = root ? takeChanges(root, event, path[0]) : [];
  // Once the start is under way, any other change is its doing.
  const isStarting = islands.some(({ phase }) => phase === 'starting');
  entry.changes.push(...(isStarting ? found.filter(({ edit }) => edit) : found));
  if (!holds) return false;
  withhold(event);
  Object.assign(entry, { owed: islands, heldUntil: performance.now() + PATIENCE });
  noteChanges(islands, entry.changes.splice(0), entries.indexOf(entry));
  return true;
};

/** The visitor has moved on, so the page must not hear later of what came before. */
const letGo = (event: Event, path: Element[]) => {
  const way = navigationOf(event, path);
  // A form with no address is most likely a script's.
  release(entries, way && (!way.form || matches(way.form, '[action],[method]')));
};

/** Nor may the islands that the visitor has left stay open. One event of each type tells them so. */
const tellLeft = (event: Event, path: Element[], around: Island[]) => {
  const left = new Set<Island>();
  for (const entry of entries) {
    for (const island of entry.owed) {
      if (isInside(entry, [island])) left.add(island);
      else if (entry.event.type === event.type) left.delete(island);
    }
  }
  const owed = [...left].filter((each) => each.phase !== 'ready' && !around.includes(each));
  if (owed[0]) note(event, path, owed);
};

export const act: Hook<'act'> = (_, event, path) => {
  const { type, isTrusted, key } = event as KeyboardEvent;
  listenInShadows(event.composedPath());
  // What is sent or told under this press may move its target.
  const isPress = isTrusted && type === 'pointerdown';
  if (isPress && queue().listening && entries.some((each) => each.event !== event))
    queue().press = [event as MouseEvent, path, performance.now()];
  // The playback ends before the next listener is called, and the event is heard again on the document.
  const isNewAct = isTrusted && !outcome && BEGINNING.test(type) && event.currentTarget === window;
  if (isNewAct && entries.some(isDue)) {
    setHurried(true);
    return play(tidy);
  }
  if (copies.has(event) || !path[0]) return;
  if (outcome) return void outcome.set(event, entryOf([], event, path));

  const around = path.flatMap(islandsAt);
  // A custom element gives its form no value until it is defined.
  const fields = type === 'submit' ? findAll(path[0], '[name]:not(:defined)') : [];
  const islands = around.filter((each) => isOwed(each, event));
  islands.push(...fields.flatMap(islandsAt).filter(isLoading));
  const isElsewhere = key === 'Escape' || (!islands[0] && !around.some(isLoading));
  // A script's `focus()` sends a trusted event too.
  const isByVisitor = isTrusted && !(event instanceof FocusEvent);
  const mayLeave = key === 'Escape' || LEAVING.test(type);
  if ((mayLeave || type === 'beforeinput') && isElsewhere && isByVisitor) letGo(event, path);
  const holds = islands[0] && onEventInside(event, path, islands);
  if (mayLeave && !holds && (isByVisitor || !playing)) tellLeft(event, path, around);
  tidy();
};
