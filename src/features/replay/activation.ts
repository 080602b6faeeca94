import { focusedNear, matches } from '../../support/tree.js';

/** What the browser does for a click or a submit, which decides how long it can be kept. */
export type Effect =
  /** Nothing. It waits for the start. */
  | 'none'
  /** It submits a form that is there for a script, and would only reload the page. It waits too. */
  | 'reload'
  /** It goes to another address, in place of whatever a handler would have done. */
  | 'navigation'
  /** It opens, closes or resets something in the page. */
  | 'local'
  /** A control reacts, which cannot be put off. Only the handlers wait. */
  | 'instant'
  /** It opens a tab or a picker, which takes a real click. Nothing waits. */
  | 'real';

export interface Activation {
  effect: Effect;
  /** The link, button, control or form that has the effect. */
  element?: Element;
}

const BUTTON = 'button,input[type=submit],input[type=image],input[type=reset],input[type=button]';
const OWN_WINDOW = /^(_self|_parent|_top|)$/i;
// Where a link is only there to be clicked.
const NOWHERE = /^(#$|javascript:)/i;

/** A form's controls hide its methods, by their names. */
const attributeOf = (element: Element, name: string) =>
  Element.prototype.getAttribute.call(element, name);

const opensWindow = (target: string | null) => {
  const name = target ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
  const frames = [...document.querySelectorAll('iframe')];
  return !OWN_WINDOW.test(name) && !frames.some((frame) => frame.name === name);
};

const effectOfLink = (link: Element): Effect => {
  if (opensWindow(link.getAttribute('target'))) return 'real';
  return NOWHERE.test(link.getAttribute('href') ?? '') ? 'local' : 'navigation';
};

const effectOfForm = (form: Element, submitter: Element | null): Effect => {
  const read = (name: string) => submitter?.getAttribute(`form${name}`) ?? attributeOf(form, name);
  if (read('method')?.toLowerCase() === 'dialog') return 'local';
  if (opensWindow(read('target'))) return 'real';
  const isForServer = ['action', 'method', 'target'].some((name) => read(name) !== null);
  return isForServer ? 'navigation' : 'reload';
};

const effectOfButton = (button: HTMLButtonElement): Effect | undefined => {
  const { form, type } = button;
  if (form && type === 'reset') return 'local';
  if (form && type !== 'button') return effectOfForm(form, button);
  return button.matches('[popovertarget],[commandfor]') ? 'local' : undefined;
};

const effectOf = (element: Element, isAroundButton: boolean): Effect | undefined => {
  if (matches(element, 'a[*|href],area[href]')) return effectOfLink(element);
  if (matches(element, BUTTON)) return effectOfButton(element as HTMLButtonElement);
  if (matches(element, 'input[type=file],input[type=color]')) return 'real';
  if (matches(element, 'input,select,textarea,audio,video[controls]')) return 'instant';
  if (isAroundButton) return undefined;
  if (element instanceof HTMLLabelElement && element.control) return 'instant';
  return matches(element, 'details>summary') ? 'local' : undefined;
};

/** A closed shadow root shows only in that its host has the focus, though it cannot take it. */
const hidesFocus = (target: Element) => {
  const focused = focusedNear(target);
  if (focused !== target) return false;
  const canTakeFocus =
    focused.tabIndex >= 0 || focused.matches('[tabindex],:read-write,dialog,body');
  return !canTakeFocus && !target.shadowRoot;
};

/** Safari gives a link or button no focus, so there any custom element may be hiding one. */
const mayHideControls = (target: Element) =>
  target.localName.includes('-') &&
  matches(target, ':defined') &&
  !target.shadowRoot &&
  !target.firstElementChild;

const activationOfClick = (event: MouseEvent, path: Element[]): Activation => {
  const [target] = path;
  const hasModifierKey = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!target || hasModifierKey || hidesFocus(target)) return { effect: 'real' };

  let button: Element | undefined;
  for (const element of path) {
    const effect = effectOf(element, button !== undefined);
    if (effect) return { effect, element };
    if (matches(element, BUTTON)) button = element;
  }
  return { effect: !button && mayHideControls(target) ? 'real' : 'none', element: button };
};

/** What a click or a submit would really activate. `path` is its target and all around that. */
export const activationOf = (event: Event, path: Element[]): Activation => {
  const [target] = path;
  if (event instanceof MouseEvent && event.cancelable) return activationOfClick(event, path);
  if (event instanceof SubmitEvent && event.isTrusted && target) {
    return { effect: effectOfForm(target, event.submitter), element: target };
  }
  // A script has made it, so it either has no effect or cannot be kept from having it.
  return { effect: 'instant' };
};
