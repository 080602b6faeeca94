import {
  enteredIn,
  enterIn,
  isBox,
  twinOf,
  type Control,
  type Entered,
} from '../../core/early/controls.js';
import { matches } from '../../support/tree.js';

/** All that a visitor can change in a control. */
export type Content = Entered | File[];

export const CONTROLS = 'input,textarea,select';

const isFileInput = (control: Control): control is HTMLInputElement => control.type === 'file';

/** Whether a control gets `change` only when the visitor leaves it, or presses Enter. */
export const isTyped = (control?: Element): control is HTMLInputElement =>
  control !== undefined &&
  matches(control, 'input,textarea') &&
  /^(text|textarea|search|url|tel|email|password|number)$/.test((control as Control).type);

export const contentOf = (control: Control): Content =>
  isFileInput(control) ? [...(control.files ?? [])] : enteredIn(control);

export const isSameContent = (one: Content, other?: Content) => {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((item, index) => item === other[index]);
};

/** What a control held when it was parsed. */
export const firstContentOf = (control: Control): Content => {
  const entered = contentOf(control);
  const isDefault = entered === (control as HTMLInputElement).defaultValue;
  return isDefault ? entered : contentOf(twinOf(control));
};

/** Writes nothing that is there already, since writing moves the caret and ends a composition. */
export const setContent = (control: Control, content: Content) => {
  if (isSameContent(contentOf(control), content)) return;
  if (!isFileInput(control)) return enterIn(control, content as Entered);
  const transfer = new DataTransfer();
  for (const file of content as File[]) transfer.items.add(file);
  control.files = transfer.files;
};

/** React takes a write through the control's own accessor for its own, and then ignores the event. */
export const setAsVisitor = (control: Control, content: Content) => {
  const property = isBox(control) ? 'checked' : 'value';
  const isTracked = Object.hasOwn(control, property) && !Array.isArray(content);
  if (isTracked) Reflect.set(Object.getPrototypeOf(control) as object, property, content, control);
  else setContent(control, content);
};
