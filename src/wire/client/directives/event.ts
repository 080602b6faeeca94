import { stopAll, type Stops } from '../../../strategy/stop.js';
import { after } from '../../../triggers/timer.js';
import { runFor } from '../actions.js';
import { directivesOf, type Bind, type Directive } from '../bindings.js';
import { componentOf, type Component } from '../component.js';
import { on } from '../listen.js';
import { parseAction } from '../literals.js';
import { prefetch } from '../requests.js';
import { matchesKeys, SYSTEM_KEY } from './keys.js';
import { checkModifiers, durationOf } from './modifiers.js';

const OPTION =
  /^(prevent|stop|self|once|capture|passive|window|document|outside|away|camel|dot|debounce|throttle|prefetch)$/;

const confirmationOf = (element: Element) =>
  directivesOf(element).find(({ name }) => name === 'confirm');

const isConfirmed = (element: Element) => {
  const { value, modifiers } = confirmationOf(element) ?? {};
  if (!modifiers) return true;
  const question = value?.replaceAll('\\n', '\n') || 'Are you sure?';
  if (!modifiers.includes('prompt')) return confirm(question);
  const [text, expected] = question.split('|');
  return prompt(text) === expected;
};

const bindPrefetch = ({ element, value }: Directive, component: Component, stops: Stops) => {
  const action = parseAction(value);
  // An action that needs consent must not run without it, and a magic one is local.
  if (confirmationOf(element) || action.method[0] === '$') return;
  let hasLeft: boolean;
  const discard = () => {
    if (hasLeft && !component.queued[0]) component.prefetched = undefined;
  };
  stops.push(
    on(element, 'mouseenter', () => {
      hasLeft = false;
      return prefetch(component, action).then(discard);
    }),
    on(element, 'mouseleave', () => {
      hasLeft = true;
      discard();
    }),
  );
};

const keysOf = (directive: Directive) => {
  const { name, modifiers } = directive;
  if (!name.startsWith('key')) {
    checkModifiers(directive, OPTION, SYSTEM_KEY);
    return modifiers.filter((each) => SYSTEM_KEY.test(each));
  }
  // A number is a key, unless it says how long to wait.
  return modifiers.filter(
    (each, index) =>
      !OPTION.test(each) && !/^(debounce|throttle),\d/.test(`${modifiers[index - 1]},${each}`),
  );
};

const typeOf = ({ name, modifiers }: Directive) =>
  // HTML lowers an attribute's case, and a point would begin a modifier.
  name.replace(/-(.)/g, (dashed, letter: string) => {
    if (modifiers.includes('camel')) return letter.toUpperCase();
    return modifiers.includes('dot') ? `.${letter}` : dashed;
  });

/** `wire:<event>`: runs an action. */
export const bindEvent: Bind = (directive, stops) => {
  const { element, name, modifiers, value } = directive;
  const has = (modifier: string) => modifiers.includes(modifier);
  const isOutside = has('outside') || has('away');
  const keys = keysOf(directive);
  const timers: Stops = [];
  // Bound before anything can throw, so that a form with a typo keeps its text.
  if (name === 'submit') stops.push(on(element, name, (event) => event.preventDefault()));
  const component = componentOf(element);
  if (value) parseAction(value);
  if (has('prefetch')) bindPrefetch(directive, component, stops);

  let submitting: string | undefined;
  const act = async (event: Event) => {
    // A double click sends a form once.
    const state = name === 'submit' ? JSON.stringify(component.local) : undefined;
    if (!value || (state && state === submitting) || !isConfirmed(element)) return;
    submitting = state;
    await runFor(element, component, parseAction(value, event));
    if (submitting === state) submitting = undefined;
  };

  const hear = (event: Event) => {
    if (has('self') && event.target !== element) return;
    if (isOutside && event.composedPath().includes(element)) return;
    if (!matchesKeys(event, keys)) return;
    if (has('prevent')) event.preventDefault();
    if (has('stop')) event.stopPropagation();
    if (has('once')) stop();
    const wait = durationOf(directive) ?? 150;
    if (has('debounce')) {
      stopAll(timers);
      timers.push(after(() => act(event), wait));
    } else if (!timers[0]) {
      if (has('throttle')) timers.push(after(() => stopAll(timers), wait));
      void act(event);
    }
  };
  const target = has('window') ? window : has('document') || isOutside ? document : element;
  const stop = on(target, typeOf(directive), hear, has('capture'));
  stops.push(stop);
};
