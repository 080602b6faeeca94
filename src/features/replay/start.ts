// Gets ready, just before an island starts, to tell it what it has missed.
import type { Island, Start } from '../../core/island/island.js';
import { ancestry, findAll, focusedIn, isElement } from '../../support/tree.js';
import { rewind, saveContents, takeChanges } from './edits.js';
import { entries, entriesFor, entryOf } from './journal.js';
import { tidy } from './listening.js';
import { runAs } from './new-listeners.js';
import { protectTypingIn, saveVisitorsFocus } from './playback.js';
import { eventsOfEntering, POINTER_TYPES } from './pointer.js';

const MAY_BE_MODEL = /-(model|bind)($|\.)/;

/** The trigger, if the page asks for it, and it came by `window` and is not told in any case. */
const wakingEventOf = (island: Island) => {
  const { trigger, element, adapter } = island;
  if (!trigger || !element.hasAttribute(`${adapter.attribute}-replay`)) return undefined;
  const { target, type } = trigger;
  const isInside = target instanceof Node && element.contains(target);
  const isTold =
    POINTER_TYPES.includes(type) || entriesFor(island).some(({ event }) => event?.type === type);
  return target instanceof MediaQueryList || (isInside && isTold) ? undefined : trigger;
};

/** Adds the events that the browser sent for what is still so: a picture is loaded, the pointer or the focus is inside. */
const addLasting = (island: Island) => {
  const { element } = island;
  const own = entriesFor(island);
  const entryAt = (target: Element, event: Event) =>
    entryOf([island], event, ancestry(target).filter(isElement));
  const waking = wakingEventOf(island);
  const focused = own.some(({ event }) => event?.type === 'focusin')
    ? undefined
    : focusedIn(element);
  const pictures = findAll<HTMLImageElement>(element, 'img').filter(
    (each) => each.complete && each.naturalWidth,
  );
  const first = [
    ...(waking ? [entryOf([island], waking)] : []),
    ...pictures.map((picture) => entryAt(picture, new Event('load'))),
    ...eventsOfEntering(element).map(({ target, event }) => entryAt(target, event)),
    ...(focused
      ? [entryAt(focused, new FocusEvent('focusin', { bubbles: true, composed: true }))]
      : []),
  ];
  entries.splice(own[0] ? entries.indexOf(own[0]) : entries.length, 0, ...first);

  const changes = takeChanges(element);
  if (changes.length > 0) entries.push({ ...entryOf([island]), changes });
};

/** A model is to have its first value, and get each edit in its turn. Gives the way to undo that. */
const rewindModels = (island: Island) => {
  const changes = entriesFor(island)
    .flatMap((entry) => entry.changes)
    .filter(({ control }) => control.getAttributeNames().some((name) => MAY_BE_MODEL.test(name)));
  protectTypingIn(island);
  const undo = saveContents(changes);
  rewind(changes);
  return undo;
};

export const watchStart = (island: Island) => {
  const { element, adapter } = island;
  const start = island.start as Start;
  island.start = () => {
    addLasting(island);
    const hasNews = entriesFor(island).length > 0;
    if (hasNews) {
      tidy();
      saveVisitorsFocus(element);
    }
    const undo = hasNews && adapter.kind === 'Alpine' ? rewindModels(island) : undefined;
    try {
      return runAs(island, start);
    } catch (error) {
      undo?.();
      throw error;
    }
  };
};
