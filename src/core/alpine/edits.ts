// What the visitor has entered before the start wins over a model's first value.
import { enteredIn, enterIn, twinOf, type Control, type Entered } from '../early/controls.js';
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
    [modelAttributeOf(control).replace(NOT_A_CONVERSION, '')]: () => modelOf(control),
  });
  enterIn(twin, entered);
  // Alpine listens for one or the other.
  for (const type of ['input', 'change']) twin.dispatchEvent(new Event(type));
  unbind();
};

/** If a control differs from its default, gives the way to tell its model so, should it get one. */
const noteEdit = (control: Control) => {
  const entered = enteredIn(control);
  if (String(entered) === String(enteredIn(twinOf(control)))) return;
  return () => {
    // The visitor had no chance to see the model's text in a textarea that came empty.
    const kept = control.matches('textarea:empty') ? control.value + String(entered) : entered;
    if (modelOf(control)) updateModel(control, kept);
  };
};

export const keepEdits = (root: Element, start: (root: Element) => void) => {
  const controls = [root, ...root.querySelectorAll('*')].filter((each): each is Control =>
    each.matches('input:not([type=file]),textarea,select'),
  );
  const edits = controls.map(noteEdit);
  start(root);
  for (const edit of edits) if (edit) queueMicrotask(edit);
};
