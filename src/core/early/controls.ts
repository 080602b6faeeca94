export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A control's text, its tick or its choices. */
export type Entered = string | boolean | string[];

const isSelect = (control: Control): control is HTMLSelectElement => 'options' in control;

export const isBox = (control: Control): control is HTMLInputElement =>
  /checkbox|radio/.test(control.type);

export const enteredIn = (control: Control): Entered => {
  if (isSelect(control)) return [...control.selectedOptions].map(({ value }) => value);
  return isBox(control) ? control.checked : control.value;
};

export const enterIn = (control: Control, entered: Entered) => {
  if (isSelect(control)) {
    for (const option of control.options)
      option.selected = (entered as string[]).includes(option.value);
  } else if (isBox(control)) {
    control.checked = entered as boolean;
  } else {
    control.value = entered as string;
  }
};

/** A copy of a control as it was parsed. It is in no page, and its changes are no news to one. */
export const twinOf = (control: Control) => {
  const twin = control.cloneNode(true) as Control;
  twin.removeAttribute('form');
  twin.onchange = null;
  // The browser tidies a default, and picks one where there is none.
  const form = document.createElement('form');
  form.append(twin);
  HTMLFormElement.prototype.reset.call(form);
  return twin;
};
