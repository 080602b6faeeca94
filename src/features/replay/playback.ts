// Plays the journal to the islands that have started, as if the visitor were doing it all now.
import type { Island, Start } from '../../core/island/island.js';
import { islandsAt } from '../../core/island/registry.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after, afterMicrotasks } from '../../support/timers.js';
import { successorOf } from '../../support/tree.js';
import { deliver, heldNavigations, release } from './deliver.js';
import { redo, rewind, rewound, saveContents, tellDelayedModels } from './edits.js';
import { changesIn, entries, entriesFor, isLoading, strikeOff, type Entry } from './journal.js';
import { guardFocus, saveFocus, watchPopUps } from './last-intent.js';
import { noteLasting } from './lasting.js';
import { isHurried, pause, setHurried, weightOf } from './pace.js';
import { withSetters } from './properties.js';
import { isHeard, retell, runAs, watchListeners } from './retell.js';
import { protectTyping } from './typing.js';

// An effect runs one microtask after a change, and what watches that effect one later.
const MICROTASKS_TO_SETTLE = 3;

export let playing: Promise<unknown> | undefined;
/** What the end of the playback is to stop. */
const stops: Stop[] = [];
let restoreFocus: Stop | undefined;
const prepared = new WeakSet<Island>();

const readyIn = ({ owed }: Entry) => owed.filter(({ phase }) => phase === 'ready');

export const isDue = (entry: Entry) => {
  if (!entry.heldUntil) return readyIn(entry).length > 0;
  return !entry.owed.some(isLoading) || !navigator.onLine || performance.now() >= entry.heldUntil;
};

/** An entry may also be owed to an island that the visitor had left. Its changes are not that one's. */
export const isInside = ({ path }: Entry, islands: Island[]) =>
  !path[0] || path.flatMap(islandsAt).some((each) => islands.includes(each));

/** Runs a start in such a way that it can be told what it has missed. */
export const runStart = (island: Island, start: Start) => {
  noteLasting(island);
  const own = entriesFor(island);
  if (own[0]) {
    watchListeners();
    // Alpine is about to give each field its model's first value.
    if (island.adapter.kind === 'Alpine') stops.push(protectTyping(island.element, own));
    // The start may move the focus too. This lapses unless the playback begins in this task.
    restoreFocus ??= saveFocus(island.element);
    after(0, () => playing ?? (restoreFocus = undefined));
  }
  return runAs(island, () => withSetters(island.element, start));
};

/** The start saw each control's last content, so that it lost none. The events need the first. */
const prepare = (island: Island) => {
  prepared.add(island);
  // A placeholder's field hands what was typed to the field that takes its place.
  const standIn = <Gone extends Element>(node: Gone) =>
    (!node.isConnected && successorOf(node, island.element)) || node;
  const own = entriesFor(island).filter((entry) => isInside(entry, [island]));
  for (const { navigation: way, path, changes, heldUntil } of own) {
    if (way) way.isReplaced = !(way.source ?? way.form)?.isConnected;
    if (path[0] && !heldUntil) path[0] = standIn(path[0]);
    for (const change of changes) change.control = standIn(change.control);
  }
  if (island.adapter.kind !== 'Alpine') stops.push(protectTyping(island.element, own));
  rewind(changesIn(own));
  for (const { control } of changesIn(own)) rewound.set(control, false);
};

/** Acts keep their order across islands, so one that is still held holds back the later ones. Edits cannot wait. */
const nextEntry = () => {
  const entry = entries.find(isDue);
  if (!entry || !weightOf(entry)) return entry;
  const ahead = entries.slice(0, entries.indexOf(entry)).filter(({ heldUntil }) => heldUntil);
  if (ahead[0] && !isHurried && !changesIn(entries.filter(isDue))[0]) return undefined;
  release(ahead);
  return entries.find(isDue);
};

const playEntry = (entry: Entry) => {
  const islands = readyIn(entry);
  entry.isCancelled = entry.cause?.isCancelled;
  if (entry.isCancelled) return strikeOff(entry, entry.heldUntil ? entry.owed : islands);
  if (entry.heldUntil) {
    const hasLedAway = deliver(entry);
    // Of two acts that lead away, the later must come before the first has gone through.
    if (hasLedAway && heldNavigations()[0]) setHurried(true);
    return;
  }

  const changes = isInside(entry, islands) ? entry.changes : [];
  const takeBack = saveContents(changes);
  changes.forEach(redo);
  entry.isCancelled = !retell(entry, islands);
  if (entry.isCancelled && entry.event.type === 'click') takeBack();
  strikeOff(entry, islands);
};

const playAll = async () => {
  let dismiss: ((entry: Entry) => void) | undefined;
  /** The heaviest thing since the last pause. */
  let recent: ReturnType<typeof weightOf>;
  let hasLeft = false;
  for (;;) {
    await afterMicrotasks(MICROTASKS_TO_SETTLE);
    const entry = nextEntry();
    if (!entry) return hasLeft && restoreFocus && guardFocus(restoreFocus);
    const { event, path, cause, changes, heldUntil = Infinity } = entry;
    restoreFocus ??= saveFocus(path[0] ?? document);
    // An act that is overdue waits for nothing.
    const weight = cause || performance.now() >= heldUntil ? undefined : weightOf(entry);
    const needsPage = weightOf(entry) ?? changes[0];
    const island = needsPage && readyIn(entry).find((each) => !prepared.has(each));
    const needsPause = weight === 'heavy' ? recent : weight && recent === 'heavy';
    if (island) {
      // A framework renders in a later task. Alpine has done so, and has taken the text out of its fields.
      if (island.adapter.kind !== 'Alpine') await pause();
      else recent ??= 'light';
      dismiss ??= watchPopUps(island.element);
      prepare(island);
    } else if (needsPause) {
      tellDelayedModels();
      await pause();
      recent = undefined;
    } else {
      const isPress = event.type === 'pointerdown' || event.type === 'focus';
      if (isPress || event.type === 'keydown') restoreFocus();
      if (weight) hasLeft = !entry.heldUntil && !isInside(entry, readyIn(entry));
      if ((!isPress || isHeard(entry)) && recent !== 'heavy') recent = weightOf(entry) ?? recent;
      if (changes[0]) recent ??= 'light';
      playEntry(entry);
      if (!entry.isCancelled) dismiss?.(entry);
    }
  }
};

/** Plays whatever is due, unless that is under way. Calls back when nothing more is. */
export const play = (onDone: () => void) => {
  const finish = () => {
    playing = restoreFocus = undefined;
    setHurried(false);
    stopAll(stops);
    rewound.clear();
    onDone();
  };
  if (playing) return;
  if (entries.some(isDue)) playing = playAll().finally(finish);
  else finish();
};
