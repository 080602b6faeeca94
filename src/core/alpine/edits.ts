// What the visitor has entered before the start wins over a model's first value.
import { CONTROLS, enteredIn, enterIn, twinOf, type Control } from '../early/controls.js';
import type { Start } from '../island/island.js';
import { alpine } from './instance.js';
import { modelOf } from './private-fields.js';

const NOT_A_CONVERSION = /\.(?!number|boolean|trim)\w+/g;

export const modelAttributeOf = (control: Element) =>
  control.getAttributeNames().find((name) => name.split('.')[0] === alpine().prefixed('model'));

/** Has `x-model` take a control's value, with no event. A twin does it, so that Alpine converts it in its own way. */
export const updateModel = (control: Control) => {
  const model = modelOf(control);
  const attribute = modelAttributeOf(control)?.replace(NOT_A_CONVERSION, '');
  if (!model || !attribute) return;
  const twin = twinOf(control);
  const unbind = alpine().bind(twin, { [attribute]: () => model });
  enterIn(twin, enteredIn(control));
  // Alpine listens for one or the other.
  for (const type of ['input', 'change']) twin.dispatchEvent(new Event(type));
  unbind();
};

/** Puts back what a control holds, once Alpine's first effects have written over that. */
const restoreSoon = (control: Control) => {
  const entered = enteredIn(control);
  const isEdited = String(entered) !== String(enteredIn(twinOf(control)));
  if (!isEdited || control.type === 'file') return;
  return () => {
    // The visitor had no chance to see the model's text in a textarea that came empty.
    const unseen = control.matches('textarea:empty') && control.value;
    enterIn(control, unseen ? unseen + String(entered) : entered);
    updateModel(control);
  };
};

export const keepEdits = (root: Element, start: Start) => {
  const controls = [root, ...root.querySelectorAll('*')].filter(
    (each): each is Control => each.matches(CONTROLS) && modelAttributeOf(each) !== undefined,
  );
  const restores = controls.map(restoreSoon);
  void start();
  queueMicrotask(() => restores.forEach((restore) => restore?.()));
};
