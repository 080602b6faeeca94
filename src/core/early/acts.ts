// What can be said of one act of the visitor's, and how it is held and sent again.
import { matches } from '../../support/tree.js';
import { islandsAt } from '../island/registry.js';

/** The longest that an act is held, in ms. */
export const PATIENCE = 3000;

/** The innermost island on an event's path that has woken, and has yet to start. */
export const unreadyOn = (path: Element[]) =>
  path
    .flatMap(islandsAt)
    .find(({ adapter, state }) => adapter.holdActs && state && state !== 'ready');

// The browser acts on these only at a real click: they tick, take text, or open a picker or a window.
const NEEDS_REAL_CLICK =
  'label,select,:read-write,[controls],[target=_blank],input:not([type=submit],[type=button],[readonly])';

export const needsRealClick = (event: Event & Partial<MouseEvent>, path: Element[]) =>
  event.ctrlKey ||
  event.metaKey ||
  event.shiftKey ||
  event.altKey ||
  event.button ||
  // A custom element may hide what was clicked, in a closed shadow root.
  customElements.get(path[0]?.localName as string) ||
  path.some((each) => matches(each, NEEDS_REAL_CLICK));

/** Whether a form makes no sense without its script: it has a handler, a password for the URL, or nothing to send. */
export const isForScript = (form: Element) =>
  !matches(form, '[action],[method]') &&
  (/(@|on:)submit|type="password"/.test(form.outerHTML) || !form.querySelector('[name]'));

/** Keeps an act from every handler, and from the browser. A press goes on to move the focus and the caret. */
export const withhold = (event: Event) => {
  event.stopPropagation();
  if (event.type !== 'pointerdown' && event.type !== 'mousedown') event.preventDefault();
};

/** Sends it to the nearest element on its path that is still there, unless the start has disabled that. */
export const resend = ([event, path]: [Event, Element[], ...unknown[]]) => {
  const target = path.find(({ isConnected }) => isConnected);
  if (!target || matches(target, ':disabled,button:disabled *')) return;
  if (!(event instanceof SubmitEvent)) {
    target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  } else if (target === path[0]) {
    // A control that is named "requestSubmit" would hide the form's own method.
    HTMLFormElement.prototype.requestSubmit.call(
      target,
      event.submitter?.isConnected ? event.submitter : null,
    );
  }
};
