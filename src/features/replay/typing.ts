// The field that the visitor is typing in must come through the start undisturbed.
import { on } from '../../support/on.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { isTyped } from './controls.js';
import type { Entry, Journal } from './journal.js';

/**
 * Takes every write to a field's value until it is stopped, and then makes only the last, if that
 * changes anything. A real write moves the caret, empties the undo list, and doubles the text that
 * an input method is composing.
 */
const shield = (field: HTMLInputElement): Stop => {
  // A framework that watches the value has its own accessor there.
  if (Object.hasOwn(field, 'value')) return () => {};
  const real = () => Reflect.get(Object.getPrototypeOf(field) as object, 'value', field) as string;
  let written: string | undefined;
  Object.defineProperty(field, 'value', {
    configurable: true,
    get: () => written ?? real(),
    set: (value: unknown) => (written = String(value ?? '')),
  });
  const stopListening = on(field, 'beforeinput', () => (written = undefined));
  return () => {
    stopListening();
    Reflect.deleteProperty(field, 'value');
    if (written !== undefined && written !== field.value) field.value = written;
  };
};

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

/** A held event needs the real values of its time, unless writing them would break a composition. */
export const protectTyping = ({ entries, focused }: Journal): Stop | undefined => {
  if (!focused || !isTyped(focused)) return undefined;
  const last = entries.findLast(
    ({ event, path }) => event?.type === 'input' && path[0] === focused,
  )?.event;
  if (!last) return undefined;
  const isComposing = last instanceof InputEvent && last.inputType === 'insertCompositionText';
  const readsForms = entries.some(({ held }) => held && held.effect !== 'instant');
  return readsForms && !isComposing
    ? keepCaret(focused, committedIn(entries, focused))
    : shield(focused);
};
