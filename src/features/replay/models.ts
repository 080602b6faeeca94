import { modelAttributeOf, updateModel } from '../../core/alpine/edits.js';
import type { Control } from '../../core/early/controls.js';

const DELAY = /\.(debounce|throttle)/;

/** Has `x-model` take a control's value now, where it would wait: for a `.debounce`, or for the tick after a reset. */
export const flushEdit = (control: Control, cause: 'edit' | 'reset') => {
  const attribute = modelAttributeOf(control);
  if (!attribute || control.type === 'file') return;
  if (cause === 'reset' || DELAY.test(attribute)) updateModel(control);
};
