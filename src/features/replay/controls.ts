// Reads and writes all that a visitor can change in a control.
import { enteredIn, enterIn, isBox, type Control } from '../../core/early/controls.js';

export type Content = ReturnType<typeof enteredIn> | File[];

/** Whether a control gets `change` only when the visitor leaves it, or presses Enter. */
export const isTyped = (control?: Element): control is HTMLInputElement =>
  /^(input|textarea)$/.test(control?.localName ?? '') &&
  /^(text|textarea|search|url|tel|email|password|number)$/.test((control as Control).type);

export const contentOf = (control: Control): Content =>
  'files' in control && control.files ? [...control.files] : enteredIn(control);

export const holds = (control: Control, content?: Content) => {
  const [present, wanted] = [[contentOf(control)].flat(), [content].flat()];
  return present.length === wanted.length && present.every((item, at) => item === wanted[at]);
};

/** Writes nothing that is there already, since writing moves the caret and ends a composition. */
export const setContent = (control: Control, content: Content) => {
  if (holds(control, content)) return;
  if (control.type !== 'file') return enterIn(control, content as Exclude<Content, File[]>);
  const transfer = new DataTransfer();
  for (const file of content as File[]) transfer.items.add(file);
  (control as HTMLInputElement).files = transfer.files;
};

/** React takes a write through the control's own accessor for its own, and then ignores the event. */
export const setAsVisitor = (control: Control, content: Content) => {
  if (Array.isArray(content) || holds(control, content)) return setContent(control, content);
  const property = isBox(control) ? 'checked' : 'value';
  Reflect.set(Object.getPrototypeOf(control) as object, property, content, control);
};
