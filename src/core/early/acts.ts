// What can be said of one act of the visitor's, and how it is sent again.
import { matches } from '../../support/tree.js';

// The browser acts on these only at a real click: they tick, or open a picker or a window.
const NEEDS_REAL_CLICK =
  'label,select,[controls],[target=_blank],[formtarget=_blank],input:not([type=submit],[type=button],[type=reset])';

export const needsRealClick = (event: Event, path: Element[]) => {
  const { ctrlKey, metaKey, shiftKey, altKey, button } = event as Partial<MouseEvent>;
  // A custom element may hide what was clicked, in a closed shadow root.
  const mayHide = path[0]?.localName.includes('-') && matches(path[0], ':defined');
  const isModified = ctrlKey || metaKey || shiftKey || altKey || button;
  return isModified || mayHide || path.some((each) => matches(each, NEEDS_REAL_CLICK));
};

/** Whether a form makes no sense without its script: it has a handler, a password for the URL, or nothing to send. */
export const isForScript = (form: Element) =>
  !matches(form, '[action],[method]') &&
  (/(@|on:)submit|type="password"/.test(form.outerHTML) || !form.querySelector('[name]'));

/** Sends it to the nearest element on its path that is still there, unless the start has disabled that. */
export const resend = (event: Event, path: Element[]) => {
  const target = path.find(({ isConnected }) => isConnected);
  if (!target || matches(target, ':disabled,button:disabled *')) return;
  if (!(event instanceof SubmitEvent)) {
    target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  } else if (target === path[0]) {
    // A control that is named "requestSubmit" would hide the form's own method.
    const submitter = event.submitter?.isConnected ? event.submitter : null;
    HTMLFormElement.prototype.requestSubmit.call(target, submitter);
  }
};
