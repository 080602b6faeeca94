// The field that the visitor is typing in must come through the start undisturbed.
import { on } from '../../support/on.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { focusedNear } from '../../support/tree.js';
import { isTyped } from './controls.js';
import type { Entry } from './journal.js';
import { shield } from './shield.js';

/** Once a script has written to a field, Chromium forgets that it owes the field a `change`. */
const oweChange = (field: HTMLInputElement, committed: unknown) => {
  const onLeave = () => {
    stopAll(stops);
    if (field.value !== committed) field.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const stops: Stop[] = [
    on(field, 'change', () => stopAll(stops)),
    on(field, 'blur', onLeave, { capture: true }),
  ];
};

/** For a field whose value has to be written. Stopping puts the caret back if the text is back. */
const keepCaret = (field: HTMLInputElement, committed: unknown): Stop => {
  const { value, selectionStart, selectionEnd, selectionDirection } = field;
  return () => {
    if (field.value !== value) return;
    const hasMoved = field.selectionStart !== selectionStart || field.selectionEnd !== selectionEnd;
    if (hasMoved)
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    if (committed !== undefined) oweChange(field, committed);
  };
};

/** What a field held before the edits that have had no `change` yet. Undefined if there are none. */
const committedIn = (entries: Entry[], field: Element) => {
  const lastChange = entries.findLastIndex(
    ({ event, path }) => event?.type === 'change' && path[0] === field,
  );
  const changes = entries.slice(lastChange + 1).flatMap((entry) => entry.changes);
  return changes.find(({ control }) => control === field)?.before;
};

/** An act needs the real values of its time, unless writing them would break a composition. */
export const protectTyping = (root: Element, entries: Entry[]): Stop | undefined => {
  const focused = focusedNear(root);
  const last = entries.findLast(
    ({ event, path }) => event?.type === 'input' && path[0] === focused,
  );
  if (!last || !isTyped(focused)) return undefined;
  const isComposing = (last.event as InputEvent).inputType === 'insertCompositionText';
  const readsForms = entries.some(
    ({ event, path }) => /^(click|submit)$/.test(event?.type ?? '') && !isTyped(path[0]),
  );
  return readsForms && !isComposing
    ? keepCaret(focused, committedIn(entries, focused))
    : shield(focused);
};
