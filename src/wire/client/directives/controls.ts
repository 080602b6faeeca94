import { isSame } from '../data.js';

export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** Turns a control's text into the value that the data holds. */
export type Cast = (text: string) => unknown;

export const castFor =
  (modifiers: string[]): Cast =>
  (text) => {
    if (modifiers.includes('number')) return text ? (isNaN(+text) ? text : +text) : null;
    if (modifiers.includes('boolean')) return text ? /^(true|1|on|yes)$/.test(text) : null;
    return modifiers.includes('trim') ? text.trim() : text;
  };

/** Whether the visitor picks its value, rather than types it. */
export const isChoice = ({ type }: Control) => /^(checkbox|radio|select)/.test(type);

const textOf = (value: unknown) => `${value ?? ''}`;

/** The value that a control stands for. A checkbox adds itself to a list, or takes itself out. */
export const readControl = (control: Control, current: unknown, cast: Cast) => {
  const { type, value, checked, options = [] } = control;
  if (type === 'select-multiple') {
    return [...options].filter(({ selected }) => selected).map((option) => cast(option.value));
  }
  if (type === 'radio' && !checked) return current;
  if (type !== 'checkbox') return cast(value ?? control.innerText);
  if (!Array.isArray(current)) return checked;
  const others = current.filter((each) => textOf(each) !== value) as unknown[];
  return checked ? [...others, cast(value)] : others;
};

/** Shows a value in a control, and leaves alone one that shows it already. */
export const writeControl = (control: Control, value: unknown, cast: Cast) => {
  const isAmong = (text: string) =>
    [value].flat().some((each) => textOf(each) === text || each === cast(text));
  if (control.options) {
    for (const option of control.options) {
      if (option.selected !== isAmong(option.value)) option.selected = !option.selected;
    }
  } else if (isChoice(control)) {
    control.checked =
      control.type === 'radio' || Array.isArray(value) ? isAmong(control.value) : !!value;
  } else if (control.isContentEditable && control.value === undefined) {
    if (!isAmong(control.innerText)) control.innerText = textOf(value);
  } else if (!control.matches('input,textarea')) {
    // A custom element may hold any value.
    if (!isSame(control.value, value)) control.value = value as string;
  } else if (!isAmong(control.value)) {
    const { selectionStart, selectionEnd, value: old } = control;
    control.value = textOf(value);
    // A caret at the end stays at the end.
    if (control === document.activeElement && (selectionStart ?? Infinity) < old.length) {
      control.setSelectionRange(selectionStart, selectionEnd);
    }
  }
};

/** Whether the visitor got to the control before any script did. */
export const isEdited = (control: Control) =>
  /^(checkbox|radio)/.test(control.type)
    ? control.checked !== control.defaultChecked
    : control.matches('input,textarea') &&
      !/^(range|color)/.test(control.type) &&
      !!control.value &&
      control.value !== control.defaultValue;
