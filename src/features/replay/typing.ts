// The field that the visitor is typing in must come through the playback undisturbed.
import { captureAt } from '../../support/listen.js';
import { focusedNear } from '../../support/tree.js';
import { isTyped, setContent } from './controls.js';
import { changesIn, type Entry } from './journal.js';

/** Keeps writes back until it is stopped. A real one moves the caret, empties the undo list, and doubles composed text. */
const shield = (field: HTMLInputElement) => {
  const real = Object.getPrototypeOf(field) as object;
  if (real !== field.constructor.prototype) return () => {};
  let written: string | undefined;
  const get = () => written ?? (Reflect.get(real, 'value', field) as string);
  const set = (value: unknown) => (written = String(value ?? ''));
  Object.setPrototypeOf(field, Object.create(real, { value: { get, set } }) as object);
  return () => {
    Object.setPrototypeOf(field, real);
    if (written !== undefined) setContent(field, written);
  };
};

/** Once a script has written to a field, Chromium forgets that it owes the field a `change`. */
const oweChange = (field: HTMLInputElement, committed: unknown) => {
  const stop = captureAt(field, ['change', 'blur'], ({ type }) => {
    stop();
    if (type === 'blur' && field.value !== committed)
      field.dispatchEvent(new Event('change', { bubbles: true }));
  });
};

/** For a field whose value has to be written. Stopping puts the caret back if the text is back. */
const keepCaret = (field: HTMLInputElement, own: Entry[]) => {
  const { value, selectionStart: start, selectionEnd: end, selectionDirection } = field;
  const sinceChange = own.slice(own.findLastIndex(({ event }) => event.type === 'change') + 1);
  const firstEdit = changesIn(sinceChange).find(({ control }) => control === field);
  return () => {
    if (field.value !== value) return;
    if (field.selectionStart !== start || field.selectionEnd !== end)
      field.setSelectionRange(start, end, selectionDirection ?? undefined);
    if (firstEdit) oweChange(field, firstEdit.before);
  };
};

/** An act needs the real values of its time, unless writing them would break a composition. */
export const protectTyping = (near: Node, entries: Entry[]) => {
  const focused = focusedNear(near);
  const own = entries.filter(({ path }) => path[0] === focused);
  const last = own.findLast(({ event }) => event.type === 'input')?.event as InputEvent | undefined;
  if (!last || !isTyped(focused)) return () => {};
  const readsForms = entries.some(
    ({ event, path }) => /^(click|submit)$/.test(event.type) && !isTyped(path[0]),
  );
  const isComposing = last.inputType === 'insertCompositionText';
  // A framework that watches the value has its own accessor there, which no shield covers.
  const isWritten = (readsForms && !isComposing) || Object.hasOwn(focused, 'value');
  return isWritten ? keepCaret(focused, own) : shield(focused);
};
