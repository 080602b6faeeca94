// Decides, for each event of the visitor's, whether to hold it, to note it or to leave it.
import { isForScript, withhold } from '../../core/early/acts.js';
import type { Island } from '../../core/island/island.js';
import { prefetch } from '../../core/island/life-cycle.js';
import { islandsAt } from '../../core/island/registry.js';
import type { Hook } from '../../core/points.js';
import { overdueIn } from '../../support/overdue.js';
import { findAll } from '../../support/tree.js';
import { canBeHeld, navigationOf } from './activation.js';
import { outcome, release, releaseHarmless } from './deliver.js';
import { takeChanges } from './edits.js';
import { entries, entryOf, isLoading, linkToCause, type Entry } from './journal.js';
import { hidesTarget, listenInShadows, tidy } from './listening.js';
import { hurry, isPlaying } from './playback.js';
import { isRetold } from './retell.js';

// Beyond this, only held events are added. Edits are then found by comparing.
const MOST_ENTRIES = 2000;

/** These are kept even while an island only waits. */
const EDITING = /^(input|change|focusin|focusout)$/;
/** Elsewhere in the page, these may close what was opened inside, or move the focus. */
const LEAVING = /^(pointerdown|mousedown|click|submit|focusin|beforeinput)$/;
const BEGINNING = /^(pointerdown|click|submit|keydown|beforeinput)$/;

/** An event is heard on `window`, on the document, and at each shadow root on its way in. */
const noted = new WeakMap<Event, Entry>();

const isOwed = (island: Island, { type, isTrusted }: Event) => {
  const { adapter, phase, failure } = island;
  if (!adapter.holdActs || phase === 'ready' || type === 'beforeinput') return false;
  // What the start itself sends or focuses is no news to it.
  if (phase === 'starting' && (!isTrusted || type.startsWith('focus'))) return false;
  return isLoading(island) || overdueIn(failure?.cause) !== undefined || EDITING.test(type);
};

/** A custom element gives its form no value until it is defined. */
const fieldsLoadingIn = ({ type }: Event, [form]: Element[]) =>
  type === 'submit' && form
    ? findAll(form, '[name]:not(:defined)').flatMap(islandsAt).filter(isLoading)
    : [];

const note = (event: Event, path: Element[], islands: Island[]) => {
  let entry = noted.get(event);
  if (!entry) {
    // The browser clears the related target of an event that has been in a shadow root.
    entry = entryOf(
      [],
      event instanceof FocusEvent ? new FocusEvent(event.type, event) : event,
      path,
    );
    noted.set(event, entry);
    linkToCause(entry);
    entries.push(entry);
  }
  for (const island of islands) entry.owed.add(island);
  return entry;
};

const onEventInside = (event: Event, path: Element[], islands: Island[]) => {
  const isHeld = islands.some(isLoading) && navigator.onLine && canBeHeld(event, path);
  // The browser does it now, so a handler must not do it too.
  const goesAway = !isHeld && !event.defaultPrevented && navigationOf(event, path);
  if (goesAway || (!isHeld && entries.length >= MOST_ENTRIES)) return;

  const entry = note(event, path, islands);
  const root = path.findLast((element) =>
    islandsAt(element).some((each) => islands.includes(each)),
  );
  // Once the start is under way, any other change is its doing.
  const isStarting = islands.some(({ phase }) => phase === 'starting');
  const changes = root ? takeChanges(root, event, path[0]) : [];
  entry.changes.push(...changes.filter(({ isSilent }) => !(isSilent && isStarting)));
  entry.isHeld = isHeld;
  if (isHeld) withhold(event);

  // An island's turn comes only after the press, but its download need not wait for that.
  if (event.type !== 'pointerdown') return;
  for (const each of islands) if (each.phase === 'queued' && each.adapter.attribute) prefetch(each);
};

/** Older acts are about to run under a press, and may move what was pressed. It is to get its click all the same. */
const keepTarget = (event: Event, path: Element[]) => {
  if (event.type === 'pointerdown' && !hidesTarget(path))
    path[0]?.setPointerCapture((event as PointerEvent).pointerId);
};

/** The visitor has moved on, so the page must not hear later of what came before. */
const onEventElsewhere = (event: Event, path: Element[]) => {
  // A script's `focus()` sends a trusted event too.
  const isByVisitor = event.isTrusted && event.type !== 'focusin';
  if (!isByVisitor && isPlaying()) return;
  if (isByVisitor && entries.some(({ isHeld }) => isHeld)) {
    keepTarget(event, path);
    const navigation = navigationOf(event, path);
    const leadsAway = navigation && !(navigation.form && isForScript(navigation.form));
    (leadsAway ? release : releaseHarmless)(entries);
  }
  // One that has had only edits has nothing open.
  const acts = entries.filter((entry) => !EDITING.test(entry.event?.type ?? 'input'));
  const islands = acts.flatMap(({ owed }) => [...owed]);
  if (islands[0] && entries.length < MOST_ENTRIES && event.type !== 'beforeinput')
    note(event, path, islands);
};

export const act: Hook<'act'> = (_, event, path) => {
  const { type, isTrusted, key } = event as KeyboardEvent;
  listenInShadows(event.composedPath());
  // The playback ends before the next listener is called, and the event is heard again on the document.
  const isNewAct = isTrusted && !outcome && BEGINNING.test(type) && event.currentTarget === window;
  if (isNewAct && hurry(tidy)) return keepTarget(event, path);
  if (isRetold(event) || hidesTarget(path)) return;
  if (outcome) return void outcome.set(event, path);

  const around = path.flatMap(islandsAt);
  const islands = [
    ...around.filter((each) => isOwed(each, event)),
    ...fieldsLoadingIn(event, path),
  ];
  const isInside = islands.length > 0 || around.some(isLoading);
  if (key === 'Escape' || (!isInside && LEAVING.test(type))) onEventElsewhere(event, path);
  if (islands.length > 0) onEventInside(event, path, islands);
  tidy();
};
