// What the visitor has done in a lazy element, in order, until its code can be told.
import { CONTROLS, type Control } from '../../core/early/controls.js';
import { after } from '../../support/timers.js';
import { ancestry, findAll, focusedIn, isElement, matches } from '../../support/tree.js';
import type { Activation } from './activation.js';
import { contentOf, firstContentOf, isSameContent, isTyped, type Content } from './controls.js';

const HOVERED_LIST = 'select:is([multiple],[size]):hover';

export interface Change {
  control: Control;
  before: Content;
  after: Content;
}

export interface Entry {
  /** Unset if only the changes are left to play. */
  event?: Event;
  /** The target and the elements around it, as they were. */
  path: Element[];
  /** What the controls had come to hold by the time of the event. */
  changes: Change[];
  /** Set if no handler has heard the event. Otherwise only the lazy element's own have missed it. */
  held?: Activation;
  /** The key press or click whose default this was. If that is prevented, this never happened. */
  cause?: Entry;
  /** How many of the listeners that the start adds were there in time to hear it. */
  heardBy?: number;
  isCancelled?: boolean;
}

export interface Journal {
  readonly roots: Element[];
  readonly entries: Entry[];
  /** What each control held at the last entry. */
  readonly contents: Map<Control, Content>;
  /** What had the focus at the last entry. */
  focused?: Element;
  /** The key press or click that the browser is acting on. */
  act?: Entry;
  /** Whether the element's own code has begun to run. */
  hasStarted?: boolean;
}

export const createJournal = (roots: Element[]): Journal => ({
  roots,
  entries: [],
  contents: new Map(),
});

const takeChanges = ({ roots, contents }: Journal): Change[] =>
  roots
    .flatMap((root) => findAll<Control>(root, CONTROLS))
    .flatMap((control) => {
      const before = contents.get(control) ?? firstContentOf(control);
      const after = contentOf(control);
      contents.set(control, after);
      return isSameContent(before, after) ? [] : { control, before, after };
    });

/** A radio button that loses its tick gets no event. */
const isSilent = ({ control, after }: Change) => control.type === 'radio' && !after;

const addMadeUp = (journal: Journal, target: Element, event: Event, changes: Change[] = []) =>
  journal.entries.push({ event, path: ancestry(target).filter(isElement), changes });

/** The related target keeps a move within a shadow root from being heard outside it. */
const focusEvent = (type: string, relatedTarget: EventTarget | null = null) =>
  new FocusEvent(type, { bubbles: true, composed: true, relatedTarget });

const moveFocus = (journal: Journal, focused?: Element) => {
  if (focused === journal.focused) return;
  const left = journal.focused;
  if (left) addMadeUp(journal, left, focusEvent('focusout', focused));
  if (focused) addMadeUp(journal, focused, focusEvent('focusin', left));
  journal.focused = focused;
};

/** Adds the events that the browser sent, or would have sent, for an edit that no one recorded. */
const addEdit = (journal: Journal, control: Control, changes: Change[], hasFocus: boolean) => {
  moveFocus(journal, control);
  const InputType = isTyped(control) ? InputEvent : Event;
  addMadeUp(journal, control, new InputType('input', { bubbles: true, composed: true }), changes);
  const isUnfinished = hasFocus && isTyped(control);
  if (!isUnfinished) addMadeUp(journal, control, new Event('change', { bubbles: true }));
};

const focusedInRoots = ({ roots }: Journal) => roots.map(focusedIn).find(Boolean);

/**
 * Adds what was done unseen: while the element only waited, or before any script ran. Gives back
 * the changes that belong to the event at hand, which has edited `edited`.
 */
const addUnseen = (journal: Journal, focused?: Element, edited?: Element) => {
  const changes = takeChanges(journal);
  const silent = changes.filter(isSilent);
  const loud = changes.filter((change) => !isSilent(change));
  const unseen = loud.filter(({ control }) => control !== edited);
  const hasFocus = ({ control }: Change) => control === focused;

  for (const change of [...unseen.filter((each) => !hasFocus(each)), ...unseen.filter(hasFocus)]) {
    addEdit(journal, change.control, [...silent.splice(0), change], hasFocus(change));
  }
  moveFocus(journal, focused);
  return [...silent, ...loud.filter(({ control }) => control === edited)];
};

const mayHoldInput = (root: Element) =>
  focusedIn(root) !== undefined || findAll(root, CONTROLS).length > 0;

/** Brings the journal up to this moment. */
export const catchUp = (journal: Journal) => {
  const isUntouched = journal.entries.length === 0 && !journal.roots.some(mayHoldInput);
  if (isUntouched) return;
  const changes = addUnseen(journal, focusedInRoots(journal));
  if (changes.length > 0) journal.entries.push({ path: [], changes });
};

const isCausedBy = (act: Entry, event: Event, target?: Element) => {
  const isEdit = event.type === 'input' || event.type === 'change';
  if (act.event?.type === 'keydown') {
    const isClickByKey = event instanceof MouseEvent && event.detail === 0;
    return isEdit || isClickByKey || event.type === 'submit';
  }
  const clicked = act.held?.element;
  if (clicked instanceof HTMLLabelElement)
    return event.type === 'click' && target === clicked.control;
  return isEdit && target === clicked;
};

const linkToCause = (journal: Journal, entry: Entry, event: Event) => {
  if (journal.act && isCausedBy(journal.act, event, entry.path[0])) entry.cause = journal.act;
  if (event.type !== 'keydown' && event.type !== 'click') return;
  journal.act = entry;
  after(0, () => {
    if (journal.act === entry) journal.act = undefined;
  });
};

/** What had the focus just before an event. By the time that it is sent, the focus may have moved. */
const focusedBefore = (journal: Journal, { type }: Event, target?: Element) => {
  if (type === 'focusin') return undefined;
  const isLeaving = type === 'focusout' || (type === 'change' && target && isTyped(target));
  return isLeaving ? target : focusedInRoots(journal);
};

/** The control that may have changed along with an event, and whose own `input` and `change` will come. */
const editedBy = ({ roots }: Journal, type: string, target: Element) => {
  const isTick = type === 'click' && matches(target, '[type=checkbox],[type=radio]');
  const isChoice = type === 'change' && !isTyped(target);
  if (type === 'input' || isTick || isChoice) return target;
  // Firefox changes a list's choice before it moves the focus, and tells of it as the button comes up.
  const isLeavingOrEntering = type === 'change' || type.startsWith('focus');
  return isLeavingOrEntering ? roots.flatMap((root) => findAll(root, HOVERED_LIST))[0] : undefined;
};

/** The browser sends no `change` for text that a password manager or the like has put in. */
const isFilledByScript = ({ entries }: Journal, field: Element) => {
  const isEdit = ({ event, path }: Entry) =>
    path[0] === field && /^(input|change)$/.test(event?.type ?? '');
  const { event } = entries.findLast(isEdit) ?? {};
  return event?.type === 'input' && !event.isTrusted;
};

/** Adds an event that is happening now. */
export const record = (
  journal: Journal,
  event: Event,
  path: Element[],
  { held, heardBy }: Pick<Entry, 'held' | 'heardBy'>,
) => {
  const { type } = event;
  const [target] = path;
  const edited = target && editedBy(journal, type, target);
  // Once the start is under way, any other change is its doing.
  const changes = journal.hasStarted
    ? takeChanges(journal).filter(({ control }) => control === edited)
    : addUnseen(journal, focusedBefore(journal, event, target), edited);
  if (type === 'focusin') journal.focused = target;
  if (type === 'focusout') journal.focused = undefined;
  if (type === 'focusout' && target && isFilledByScript(journal, target)) {
    addMadeUp(journal, target, new Event('change', { bubbles: true }));
  }

  // The browser clears the related target of an event that has been in a shadow root.
  const kept = event instanceof FocusEvent ? focusEvent(type, event.relatedTarget) : event;
  const entry: Entry = { event: kept, path, changes, held, heardBy };
  linkToCause(journal, entry, event);
  journal.entries.push(entry);
};
