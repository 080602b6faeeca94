import { isSame } from '../data.js';

/** Anything that `wire:model` can be on. A custom element's value need not be text. */
export interface Control extends HTMLElement {
  type?: string;
  value?: unknown;
  checked?: boolean;
}

/** Turns a control's text into the value that the data holds. */
export type Cast = (text: unknown) => unknown;

const textOf = (value: unknown) => String(value ?? '');

const toNumber: Cast = (text) => {
  if (textOf(text) === '') return null;
  return Number.isNaN(Number(text)) ? text : Number(text);
};

const toBoolean: Cast = (text) =>
  textOf(text) === '' ? null : ['true', '1', 'on', 'yes'].includes(textOf(text));

export const castFor = (modifiers: string[]): Cast => {
  if (modifiers.includes('number')) return toNumber;
  if (modifiers.includes('boolean')) return toBoolean;
  if (modifiers.includes('trim')) return (text) => textOf(text).trim();
  return (text) => text;
};

/** PHP writes a boolean into markup as 1 or 0. */
const spells = (text: unknown, value: unknown) =>
  typeof value === 'boolean' && text === String(Number(value));

const isBox = ({ type }: Control) => type === 'checkbox' || type === 'radio';

const isTextField = (control: Control): control is HTMLInputElement | HTMLTextAreaElement =>
  control.matches('input,textarea');

/** Whether the visitor picks its value, rather than types it. */
export const isChoice = (control: Control) =>
  isBox(control) || control instanceof HTMLSelectElement;

/** Whether an element has no value of its own, and so stands for the control inside it. */
export const isWrapper = (element: HTMLElement) =>
  !element.matches('input,textarea,select') &&
  !element.isContentEditable &&
  !element.localName.includes('-');

/** The value that a control stands for. A checkbox adds itself to a list, or takes itself out. */
export const readControl = (control: Control, current: unknown, cast: Cast) => {
  if (control instanceof HTMLSelectElement && control.multiple) {
    return [...control.selectedOptions].map((option) => cast(option.value));
  }
  const { type, value, checked } = control;
  if (type === 'radio' && !checked) return current;
  if (type !== 'checkbox') return cast(value ?? control.innerText);
  if (!Array.isArray(current)) return checked;
  const others: unknown[] = current.filter((each) => textOf(each) !== value);
  return checked ? [...others, cast(value)] : others;
};

/** Whether a control's text stands for a value, or for one in a list. */
const standsFor = (control: Control, text: unknown, value: unknown, cast: Cast) =>
  [value]
    .flat()
    .some(
      (each) =>
        textOf(each) === text || each === cast(text) || (isChoice(control) && spells(text, each)),
    );

const writeText = (field: HTMLInputElement | HTMLTextAreaElement, text: string) => {
  const { selectionStart, selectionEnd, value } = field;
  // A caret at the end stays at the end, which is where a new value puts it.
  const isCaretInside = selectionStart !== null && selectionStart < value.length;
  field.value = text;
  if (isCaretInside && field === document.activeElement) {
    field.setSelectionRange(selectionStart, selectionEnd);
  }
};

/** Whether it is a field for text, and has another than this value's. */
export const lacksText = (control: Control, value: unknown, cast: Cast) =>
  isTextField(control) && !isBox(control) && !standsFor(control, control.value, value, cast);

/** Shows a value in a control, and leaves alone one that shows it already. */
export const writeControl = (control: Control, value: unknown, cast: Cast) => {
  const isInValue = (text: unknown) => standsFor(control, text, value, cast);

  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) {
      const isWanted = isInValue(option.value);
      if (option.selected !== isWanted) option.selected = isWanted;
    }
  } else if (isBox(control)) {
    const isOneOfSeveral = control.type === 'radio' || Array.isArray(value);
    control.checked = isOneOfSeveral ? isInValue(control.value) : Boolean(value);
  } else if (isTextField(control)) {
    if (!isInValue(control.value)) writeText(control, textOf(value));
  } else if (control.isContentEditable && control.value === undefined) {
    if (!isInValue(control.innerText)) control.innerText = textOf(value);
  } else if (!isSame(control.value, value)) {
    control.value = value;
  }
};

/** Whether the visitor got to the control before any script did. */
export const isEdited = (control: Control) => {
  if (!isTextField(control)) return false;
  if (control instanceof HTMLInputElement && isBox(control)) {
    return control.checked !== control.defaultChecked;
  }
  // These have a value even if their markup gives none.
  const isNeverEmpty = control.type === 'range' || control.type === 'color';
  return !isNeverEmpty && control.value !== '' && control.value !== control.defaultValue;
};
