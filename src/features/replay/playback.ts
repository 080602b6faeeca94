// Plays a journal to an element that has just started, as if the visitor were doing it all now.
import { stopAll } from '../../support/stop.js';
import { afterMicrotasks } from '../../support/timers.js';
import { focusedIn, focusedNear, successorOf } from '../../support/tree.js';
import type { Island } from '../../core/island/island.js';
import type { Control } from '../../core/early/controls.js';
import { contentOf, isSameContent, setContent } from './controls.js';
import { watchHandlers } from './handlers.js';
import type { Entry, Journal } from './journal.js';
import { flushEdit } from './models.js';
import { retell, retellOnWindow, watchListeners } from './new-listeners.js';
import { eventsOfEntering, hoveredIn, POINTER_TYPES } from './pointer.js';
import { dismiss, popoverOf } from './popovers.js';
import { resend } from './resend.js';
import { protectTyping } from './typing.js';

/** The events that go their way at once, and that the element's own handlers are told of later. */
export const RETOLD_TYPES = [
  'keydown',
  'keyup',
  'input',
  'change',
  'focusin',
  'focusout',
  'dblclick',
  'reset',
  'toggle',
  'close',
];

/** The event that comes just before each of these, and does not bubble. */
const FORERUNNERS: Record<string, string> = { focusin: 'focus', focusout: 'blur' };

const ALL_TYPES = [...RETOLD_TYPES, ...POINTER_TYPES, 'focus', 'blur', 'click', 'submit'];

// An effect runs one microtask after a change, and what watches that effect one later.
const MICROTASKS_TO_SETTLE = 3;

const settle = () => afterMicrotasks(MICROTASKS_TO_SETTLE);

/**
 * Call it just before the start, so that it sees what that changes.
 * `windowEvent` is for the listeners that the start adds to `window`.
 */
export const preparePlayback = (island: Island, journal: Journal, windowEvent?: Event) => {
  const { element: root } = island;
  const { entries } = journal;
  const flush = island.adapter.kind === 'Alpine' ? flushEdit : undefined;
  const { listeners, stop } = watchListeners(island);
  const stops = [stop, protectTyping(journal) ?? []].flat();
  const targets = [window, document, ...hoveredIn(root), ...entries.flatMap(({ path }) => path)];
  const findHandlers = watchHandlers(targets, ALL_TYPES);
  const visitorsFocus = focusedNear(root);
  /** The links, buttons and controls that the start has taken away. */
  const replaced = new Set<Element>();
  /** The controls whose last edit a delayed handler has yet to take. */
  const unflushed = new Set<Control>();
  const popovers = new Set<HTMLElement>();
  let hasBegun = false;

  /** A placeholder's field hands what was typed to the field that takes its place. */
  const standIn = <Node extends Element>(node: Node) =>
    (replaced.has(node) && successorOf(node, root)) || node;

  /** The start saw each control's last content, so that it lost none. The events need the first. */
  const rewind = () => {
    const firstChanges = entries.flatMap(({ changes }) => changes).reverse();
    for (const [control, content] of new Map(
      firstChanges.map(({ control, before }) => [control, before]),
    )) {
      const isAsLeft = isSameContent(contentOf(control), journal.contents.get(control) ?? content);
      if (isAsLeft) setContent(control, content);
    }
  };

  const begin = () => {
    hasBegun = true;
    for (const element of entries.flatMap(({ path }) => path)) {
      if (!element.isConnected) replaced.add(element);
    }
    rewind();
    if (windowEvent) retellOnWindow(listeners, windowEvent);
    for (const { target, event } of eventsOfEntering(hoveredIn(root), island.trigger)) {
      retell([...listeners, ...findHandlers()], target, event);
    }
  };

  const tell = (event: Event, { path, heardBy = 0 }: Entry) => {
    const missed = [...listeners.slice(heardBy), ...findHandlers()];
    const [own] = path.map(standIn);
    const target = event.type === 'click' ? path.find(({ isConnected }) => isConnected) : own;
    if (!target?.isConnected) return true;

    const forerunner = FORERUNNERS[event.type];
    if (forerunner) {
      // A handler has moved the focus, but the visitor moved it after that.
      if (focusedNear(root) !== visitorsFocus && visitorsFocus?.isConnected)
        moveFocusBack(visitorsFocus);
      const { relatedTarget } = event as FocusEvent;
      retell(missed, target, new FocusEvent(forerunner, { relatedTarget, composed: true }));
    }
    return retell(missed, target, event);
  };

  const moveFocusBack = (element: HTMLElement) => {
    if (element === document.body) focusedIn(root)?.blur();
    else element.focus({ preventScroll: true });
  };

  const deliver = (event: Event, { path, held }: Required<Pick<Entry, 'path' | 'held'>>) => {
    // With no script to handle it, such a form would reload the page and lose its text.
    const isOwnForm =
      held.element && root.contains((held.element as HTMLButtonElement).form ?? held.element);
    if (held.effect === 'reload' && isOwnForm && island.state === 'error') return false;

    const goesOn = resend(event, path, held, held.element && replaced.has(held.element));
    const button = held.element as HTMLButtonElement | undefined;
    if (goesOn && button?.type === 'reset') {
      for (const control of journal.contents.keys()) {
        if (control.form === button.form) flush?.(control, 'reset');
      }
    }
    return goesOn;
  };

  const play = (entry: Entry) => {
    const { event, path, held, cause } = entry;
    entry.isCancelled = cause?.isCancelled;
    if (entry.isCancelled) return;

    const changes = entry.changes.map(({ control, after }) => {
      const target = standIn(control);
      return { control: target, before: contentOf(target), after };
    });
    for (const { control, after } of changes) setContent(control, after);
    if (!event) return;

    dismiss(popovers, event, path);
    const popover = popoverOf(held?.element);
    if (popover) popovers.add(popover);

    entry.isCancelled = !(held ? deliver(event, { path, held }) : tell(event, entry));
    // A click that is prevented takes its tick back.
    if (entry.isCancelled) for (const { control, before } of changes) setContent(control, before);
    else for (const { control } of changes) unflushed.add(control);
  };

  /** The visitor had time between typing and acting on it, which playback leaves out. */
  const flushBefore = ({ event, held }: Entry) => {
    const isAction = held ?? (event instanceof KeyboardEvent && event.key === 'Enter');
    if (!isAction) return;
    for (const control of unflushed) flush?.(control, 'edit');
    unflushed.clear();
  };

  /** It all happens within one task, so the visitor sees none of it and cannot get in between. */
  const playWhile = async (isDue: (entry: Entry) => boolean) => {
    if (!hasBegun) {
      await settle();
      begin();
    }
    while (entries[0] && isDue(entries[0]) && island.phase !== 'ended') {
      flushBefore(entries[0]);
      await settle();
      const entry = entries.shift();
      if (entry) play(entry);
    }
    await settle();
  };

  return { listeners, playWhile, stop: () => stopAll(stops) };
};

export type Playback = ReturnType<typeof preparePlayback>;
