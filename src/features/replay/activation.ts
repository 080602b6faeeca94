// What the browser does for a click or a submit, which decides whether it can be held.
import { needsRealClick } from '../../core/early/acts.js';
import { focusedNear, matches } from '../../support/tree.js';

const LINK_OR_BUTTON = 'a[*|href],area[href],button,input[type=submit],input[type=image]';
// Where a link is only there to be clicked.
const NOWHERE = /^(#$|javascript:)/i;

export interface Navigation {
  /** The link, or the button that sends the form. */
  source?: Element | null;
  form?: HTMLFormElement;
  target?: string | null;
  /** Whether a start has taken the link or form away. */
  isReplaced?: boolean;
}

/** How an event leads to another address, if it does. */
export const navigationOf = (event: Event, path: Element[]): Navigation | undefined => {
  const isSubmit = event instanceof SubmitEvent;
  if (!isSubmit && event.type !== 'click') return undefined;
  const source = isSubmit ? event.submitter : path.find((each) => matches(each, LINK_OR_BUTTON));
  const { form: owner, type = '' } = (source ?? {}) as Partial<HTMLButtonElement>;
  const form = isSubmit ? (path[0] as HTMLFormElement) : /submit|image/.test(type) && owner;
  if (form) {
    // A form's controls hide its methods, by their names.
    const read = (name: string) =>
      source?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name);
    const isDialog = read('method')?.toLowerCase() === 'dialog';
    return isDialog ? undefined : { form, source, target: read('target') };
  }
  const isLink = source?.matches('a,area') && !NOWHERE.test(source.getAttribute('href') ?? '');
  return isLink ? { source, target: source?.getAttribute('target') } : undefined;
};

const opensWindow = ({ target }: Navigation) => {
  const name = target ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
  const frames = [...document.querySelectorAll('iframe')];
  return !/^(_self|_parent|_top|)$/i.test(name) && !frames.some((frame) => frame.name === name);
};

/** A closed shadow root shows only in that its host has the focus, though it cannot take it. */
const hidesFocus = (target: Element) =>
  focusedNear(target) === target &&
  (target as HTMLElement).tabIndex < 0 &&
  !matches(target, '[tabindex],dialog,body');

/** A tick, a picker or a new window takes the real click. */
export const canBeHeld = (event: Event, path: Element[]) => {
  const { type, isTrusted, cancelable, currentTarget, eventPhase } = event;
  // Any other that a script has made either has no effect, or cannot be kept from having it.
  const isAct = event instanceof MouseEvent ? type === 'click' : type === 'submit' && isTrusted;
  // `event(click)` wakes an element only when the page has heard the click.
  const isHeard = currentTarget === window && eventPhase === Event.BUBBLING_PHASE;
  if (!isAct || isHeard || !cancelable || !path[0] || hidesFocus(path[0])) return false;
  const navigation = navigationOf(event, path);
  if (navigation && opensWindow(navigation)) return false;
  // Each of these takes the click from a label around it.
  const nearest = path.findIndex((each) => matches(each, `${LINK_OR_BUTTON},summary,[type=reset]`));
  return !needsRealClick(event, nearest < 0 ? path : path.slice(0, nearest));
};
