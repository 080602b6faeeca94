// What the visitor has entered before the start wins over a model's first value.
import { enteredIn, enterIn, twinOf, type Control, type Entered } from '../early/controls.js';
import type { Points } from '../points.js';
import { alpine } from './instance.js';
import { modelOf } from './private-fields.js';

const CONVERSIONS = /\.(number|boolean|trim)/g;

/** Has `x-model` take what was entered, with no event. A twin does it, so that Alpine converts it in its own way. */
export const updateModel = (control: Control, entered: Entered) => {
  const twin = twinOf(control);
  const modifiers = String(control.getAttributeNames()).match(CONVERSIONS) ?? [];
  const name = alpine().prefixed(`model.lazy${modifiers.join('')}`);
  const unbind = alpine().bind(twin, { [name]: () => modelOf(control) });
  enterIn(twin, entered);
  twin.dispatchEvent(new Event('change'));
  unbind();
};

const isEdited = (element: Element): element is Control =>
  element.matches('input:not([type=file]),textarea,select') &&
  String(enteredIn(element as Control)) !== String(enteredIn(twinOf(element as Control)));

/** Gives the way to tell a control's model what the control holds now, should it get one. */
const noteEdit = (control: Control) => {
  const entered = enteredIn(control);
  return () => {
    // The visitor had no chance to see the model's text in a textarea that came empty.
    const kept = control.matches('textarea:empty') ? control.value + String(entered) : entered;
    if (modelOf(control)) updateModel(control, kept);
  };
};

export const noteEdits: Points['edits'] = (root) =>
  [root, ...root.querySelectorAll('*')].filter(isEdited).map(noteEdit);
