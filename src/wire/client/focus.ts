import { likenessOf, wireKeyOf } from './align.js';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Not every input has a caret: a checkbox or a number has none. */
const hasCaret = (element: Element): element is TextControl =>
  'selectionStart' in element && element.selectionStart !== null;

/** The one control that looks like `old`. With several, none can be told to be its successor. */
const successorOf = (root: Element, old: Element, likeness: string | null) => {
  const alike = [...root.querySelectorAll<HTMLElement>('input,textarea,select')].filter(
    (control) => control.localName === old.localName && likenessOf(control) === likeness,
  );
  return alike.length === 1 ? alike[0] : undefined;
};

/** The components and the keyed elements around a control, which say whose field it is. */
const ownersOf = (element: Element | null): string =>
  element ? `${ownersOf(element.parentElement)}${wireKeyOf(element)?.concat('/') ?? ''}` : '';

/** Returns the way to put the focus and the caret back, on the same control or its successor. */
export const saveFocus = (root: Element) => {
  const focused = document.activeElement as HTMLElement | null;
  if (!focused || !root.contains(focused)) return undefined;
  const likeness = likenessOf(focused);
  const owners = ownersOf(focused);
  const caret = hasCaret(focused) && {
    field: focused,
    start: focused.selectionStart,
    end: focused.selectionEnd,
    direction: focused.selectionDirection ?? undefined,
  };

  return () => {
    const isFocusLost = document.activeElement === document.body;
    if (!isFocusLost) return;
    const control = focused.isConnected ? focused : successorOf(root, focused, likeness);
    control?.focus({ preventScroll: true });
    // The same field of another record must not get this one's text.
    if (!caret || !control || !hasCaret(control) || ownersOf(control) !== owners) return;
    control.value = caret.field.value;
    control.setSelectionRange(caret.start, caret.end, caret.direction);
  };
};
