import { contentOf, setContent, type Control } from '../island/early/controls.js';
import { Alpine } from './instance.js';
import { modelOf } from './private-fields.js';

const DELAY = /\.(debounce|throttle)/;
const CONVERSIONS = /\.(number|boolean|trim)\b/g;

/**
 * Has `x-model` take a control's value now, where it would wait: for a `.debounce`, or for the tick
 * after a reset. A twin of the control does it, so that Alpine converts the value in its own way.
 */
export const flushEdit = (control: Control, cause: 'edit' | 'reset') => {
  const directive = Alpine.prefixed('model');
  const attribute = control.getAttributeNames().find((name) => name.split('.')[0] === directive);
  const model = modelOf(control);
  if (!attribute || !model || control.type === 'file') return;
  if (cause === 'edit' && !DELAY.test(attribute)) return;

  const content = contentOf(control);
  const twin = control.cloneNode(true) as Control;
  // The page's own `oninput` and the like have heard the edit already.
  for (const name of twin.getAttributeNames())
    if (name.startsWith('on')) twin.removeAttribute(name);
  const conversions = attribute.match(CONVERSIONS) ?? [];
  const unbind = Alpine.bind(twin, { [[directive, ...conversions].join('')]: () => model });
  setContent(twin, content);
  // Alpine listens for one or the other.
  for (const type of ['input', 'change']) twin.dispatchEvent(new Event(type));
  unbind();
};
