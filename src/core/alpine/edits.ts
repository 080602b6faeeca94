// What the visitor has entered before the start wins over a model's first value.
import { enteredIn, enterIn, twinOf, type Control, type Entered } from '../early/controls.js';
import type { Points } from '../points.js';
import { alpine } from './instance.js';
import { modelOf } from './private-fields.js';

const NOT_A_CONVERSION = /\.(?!number|boolean|trim)\w+/g;

/** A model that `x-bind` brings has no attribute, and counts as a bare one. */
export const modelAttributeOf = (control: Element) => {
  const bare = alpine().prefixed('model');
  return control.getAttributeNames().find((name) => name.split('.')[0] === bare) ?? bare;
};

/** Has `x-model` take what was entered, with no event. A twin does it, so that Alpine converts it in its own way. */
export const updateModel = (control: Control, entered: Entered) => {
  const twin = twinOf(control);
  const unbind = alpine().bind(twin, {
    [`${modelAttributeOf(control).replace(NOT_A_CONVERSION, '')}.lazy`]: () => modelOf(control),
  });
  enterIn(twin, entered);
  twin.dispatchEvent(new Event('change'));
  unbind();
};

const isEdited = (control: Control) =>
  String(enteredIn(control)) !== String(enteredIn(twinOf(control)));

/** Gives the way to tell a control's model what the control holds now, should it get one. */
const noteEdit = (control: Control) => {
  const entered = enteredIn(control);
  return () => {
    // The visitor had no chance to see the model's text in a textarea that came empty.
    const kept = control.matches('textarea:empty') ? control.value + String(entered) : entered;
    if (modelOf(control)) updateModel(control, kept);
  };
};

const isControl = (element: Element): element is Control =>
  element.matches('input:not([type=file]),textarea,select');

export const noteEdits: Points['edits'] = (root) =>
  [root, ...root.querySelectorAll('*')].filter(isControl).filter(isEdited).map(noteEdit);
