// Sends a held click or submit again, for every handler to hear and the browser to act on.
import { matches } from '../../support/tree.js';
import type { Activation } from './activation.js';

const submit = (form: HTMLFormElement, submitter?: HTMLElement | null) => {
  const isOwn = (submitter as HTMLButtonElement | null | undefined)?.form === form;
  // A control that is named "requestSubmit" would hide the form's own method.
  HTMLFormElement.prototype.requestSubmit.call(form, isOwn ? submitter : null);
};

/** A plain Event reaches the handlers, and does not tick a box again. */
const sendWithoutEffect = (target: Element, event: Event, activated?: Element) => {
  const copy = new Event(event.type, event);
  if (!(activated instanceof HTMLLabelElement)) return target.dispatchEvent(copy);

  // In WebKit a label acts on any click that is not prevented. The handlers must not see that it is.
  copy.preventDefault();
  let isPrevented = false;
  Object.defineProperties(copy, {
    defaultPrevented: { get: () => isPrevented },
    preventDefault: { value: () => (isPrevented = true) },
  });
  target.dispatchEvent(copy);
  return !isPrevented;
};

/** Follows a link, or submits a form, that has left the page. A form must be in one to be sent. */
const navigateWithout = (gone: Element, event: Event, parent: Element) => {
  const form = gone instanceof HTMLFormElement ? gone : (gone as HTMLButtonElement).form;
  if (!form) {
    gone.cloneNode().dispatchEvent(new MouseEvent('click'));
  } else if (form.isConnected) {
    submit(form);
  } else {
    parent.append(form);
    submit(form, event instanceof SubmitEvent ? event.submitter : (gone as HTMLElement));
    Element.prototype.remove.call(form);
  }
};

/**
 * Sends it to the nearest element on its path that is still there. `isReplaced` says that the start
 * has taken its link or form away. False if a handler has prevented it.
 */
export const resend = (
  event: Event,
  path: Element[],
  { effect, element }: Activation,
  isReplaced = false,
) => {
  const target = path.find(({ isConnected }) => isConnected);
  // The visitor could not have clicked it, had the code been there to disable it.
  if (!target || (element && matches(element, ':disabled'))) return false;

  if (effect === 'instant') return sendWithoutEffect(target, event, element);

  let goesOn = true;
  if (event.type === 'click') {
    goesOn = target.dispatchEvent(new MouseEvent('click', event));
  } else if (target instanceof HTMLFormElement) {
    submit(target, (event as SubmitEvent).submitter);
  }
  if (goesOn && isReplaced && element && effect === 'navigation')
    navigateWithout(element, event, target);
  return goesOn;
};
