// Plays the journal to the islands that have started, as if the visitor were doing it all now.
import { modelOf } from '../../core/alpine/private-fields.js';
import type { Control } from '../../core/early/controls.js';
import type { Island } from '../../core/island/island.js';
import { islandsAt } from '../../core/island/registry.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after, afterMicrotasks } from '../../support/timers.js';
import { successorOf } from '../../support/tree.js';
import { navigationOf } from './activation.js';
import { deliver, releaseHarmless } from './deliver.js';
import { hasDelayedModel, redo, rewind, rewound, saveContents, tellModel } from './edits.js';
import { guardFocus, saveFocus } from './focus.js';
import { entries, entriesFor, isLoading, remove, strikeOff, type Entry } from './journal.js';
import { hasTime, pause, setHurried, weightOf, type Weight } from './pace.js';
import { watchPopUps } from './pop-ups.js';
import { retell } from './retell.js';
import { protectTyping } from './typing.js';

// An effect runs one microtask after a change, and what watches that effect one later.
const MICROTASKS_TO_SETTLE = 3;

let playing: Promise<unknown> | undefined;
/** What the end of the playback is to stop. */
const stops: Stop[] = [];
let restoreFocus: Stop | undefined;
const prepared = new WeakSet<Island>();
/** The controls whose last edit a delayed model has yet to take. */
const unflushed = new Set<Control>();

const readyIn = ({ owed }: Entry) => [...owed].filter(({ phase }) => phase === 'ready');

const isDue = (entry: Entry) =>
  entry.isHeld ? ![...entry.owed].some(isLoading) : readyIn(entry).length > 0;

/** Call it before a start, which may move the focus too. It lapses unless the playback begins in this task. */
export const saveVisitorsFocus = (near: Node) => {
  if (restoreFocus) return;
  restoreFocus = saveFocus(near);
  after(0, () => playing ?? (restoreFocus = undefined));
};

export const protectTypingIn = (island: Island) => {
  const stop = protectTyping(island.element, entriesFor(island));
  if (stop) stops.push(stop);
};

/** The start saw each control's last content, so that it lost none. The events need the first. */
const prepare = (island: Island) => {
  prepared.add(island);
  // A placeholder's field hands what was typed to the field that takes its place.
  const standIn = <Gone extends Element>(node: Gone) =>
    (!node.isConnected && successorOf(node, island.element)) || node;
  const own = entriesFor(island);
  for (const entry of own) {
    const { event, path, changes } = entry;
    const { source, form } = navigationOf(event, path) ?? {};
    entry.isReplaced = (source ?? form)?.isConnected === false;
    if (path[0] && !entry.isHeld) path[0] = standIn(path[0]);
    for (const change of changes) change.control = standIn(change.control);
  }
  if (island.adapter.kind !== 'Alpine') protectTypingIn(island);
  rewind(own.flatMap(({ changes }) => changes).filter(({ control }) => !modelOf(control)));
};

/** Acts keep their order across islands, so one that is still held holds back the later ones. Edits cannot wait. */
const nextEntry = () => {
  const entry = entries.find(isDue);
  const ahead =
    entry && weightOf(entry)
      ? entries.slice(0, entries.indexOf(entry)).filter(({ isHeld }) => isHeld)
      : [];
  if (!ahead[0]) return entry;
  if (hasTime() && !entries.some((each) => each.changes[0] && isDue(each))) return undefined;
  releaseHarmless(ahead);
  return entries.find(isDue);
};

const playEntry = (entry: Entry) => {
  const { event, cause, isHeld } = entry;
  const islands = readyIn(entry);
  entry.isCancelled = cause?.isCancelled;
  if (entry.isCancelled) return isHeld ? remove(entry) : strikeOff(entry, islands);

  const changes = islands[0] ? entry.changes : [];
  const takeBack = saveContents(changes);
  for (const change of changes) {
    redo(change);
    if (hasDelayedModel(change.control)) unflushed.add(change.control);
  }
  // Of two acts that lead away, the later must come before the first has gone through.
  if (isHeld && deliver(entry)) setHurried(true);
  if (!isHeld && event) entry.isCancelled = !retell(event, entry, islands);
  if (entry.isCancelled && event?.type === 'click') takeBack();
  strikeOff(entry, islands);
};

const playAll = async () => {
  let dismiss: ReturnType<typeof watchPopUps> | undefined;
  /** The heaviest thing since the last pause. */
  let recent: Weight | undefined;
  let hasLeft = false;
  for (;;) {
    await afterMicrotasks(MICROTASKS_TO_SETTLE);
    const entry = nextEntry();
    if (!entry) return hasLeft && restoreFocus && guardFocus(restoreFocus);
    const { event, path, cause } = entry;
    restoreFocus ??= saveFocus(path[0] ?? document);
    const weight = cause ? undefined : weightOf(entry);
    const needsPage = weightOf(entry) ?? entry.changes[0];
    const island = needsPage && readyIn(entry).find((each) => !prepared.has(each));
    if (island) {
      // A framework renders in a later task. Alpine has done so, and has taken the text out of its fields.
      if (island.adapter.kind !== 'Alpine') await pause();
      else recent ??= 'light';
      dismiss ??= watchPopUps(island.element);
      prepare(island);
    } else if (weight === 'heavy' && unflushed.size > 0) {
      // The visitor had time between typing and acting on it, which playback leaves out.
      unflushed.forEach(tellModel);
      unflushed.clear();
    } else if (weight && recent && [weight, recent].includes('heavy')) {
      await pause();
      recent = undefined;
    } else {
      const isPress = event?.type === 'pointerdown' || event?.type === 'focusin';
      if (isPress || event?.type === 'keydown') restoreFocus();
      if (weight) hasLeft = !path.flatMap(islandsAt).some((each) => entry.owed.has(each));
      if (!isPress && recent !== 'heavy') recent = weightOf(entry) ?? recent;
      playEntry(entry);
      if (event && !entry.isCancelled) dismiss?.(event, path);
    }
  }
};

export const isPlaying = () => playing !== undefined;

export const untilPlayed = () => playing;

/** Plays whatever is due, unless that is under way. Calls back when nothing more is. */
export const play = (onDone: () => void) => {
  const finish = () => {
    playing = undefined;
    setHurried(false);
    restoreFocus = undefined;
    stopAll(stops);
    rewound.clear();
    unflushed.clear();
    onDone();
  };
  if (playing) return;
  if (entries.some(isDue)) playing = playAll().finally(finish);
  else finish();
};

/** The visitor is acting again, and that must come after all this. False if nothing is due. */
export const hurry = (onDone: () => void) => {
  if (!entries.some(isDue)) return false;
  setHurried(true);
  play(onDone);
  return true;
};
