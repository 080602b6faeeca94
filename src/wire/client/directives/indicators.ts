import type { Stop, Stops } from '../../../strategy/stop.js';
import { after } from '../../../triggers/timer.js';
import type { Bind, Directive } from '../bindings.js';
import { addPainter, componentOf, isDirty, paint, type Component } from '../component.js';
import { getPath, isSame } from '../data.js';
import { checkModifiers, durationOf } from './modifiers.js';
import { overlaps, targetsOf, type Target } from './targets.js';

const DISPLAY = /^(block|flex|grid|table|list-item|inline(-block|-flex)?)$/;
const DELAYS: Record<string, number> = {
  shortest: 50,
  shorter: 100,
  short: 150,
  default: 200,
  long: 300,
  longer: 500,
  longest: 1000,
  none: 0,
};

/** Shows that a state is on or off. Returns the way back to the server's markup. */
const show = ({ element, modifiers, value }: Directive, isOn: boolean): Stop | void => {
  const isPresent = isOn !== modifiers.includes('remove');
  if (modifiers.includes('class')) {
    const { classList } = element;
    const names = value
      .split(/\s+/)
      .filter((name) => name && classList.contains(name) !== isPresent);
    const toggle = () => names.forEach((name) => classList.toggle(name));
    if (!isOn) return;
    toggle();
    return toggle;
  }
  if (modifiers.includes('attr')) {
    const old = element.getAttribute(value);
    const set = (text: string | null) =>
      text === null ? element.removeAttribute(value) : element.setAttribute(value, text);
    if (!isOn) return;
    set(isPresent ? 'true' : null);
    return () => set(old);
  }
  const { style } = element as HTMLElement;
  const { display } = style;
  style.display = isPresent ? (modifiers.find((each) => DISPLAY.test(each)) ?? display) : 'none';
  // The page's own CSS hides indicators until the script has run.
  if (isPresent && getComputedStyle(element).display === 'none') style.display = 'inline-block';
  return () => (style.display = display);
};

const indicate = (
  directive: Directive,
  stops: Stops,
  isOn: (component: Component) => unknown,
): void => {
  const { element, modifiers } = directive;
  const component = componentOf(element);
  checkModifiers(
    directive,
    DISPLAY,
    /^(class|attr|remove|delay|default|none|(short|long)(er|est)?)$/,
  );
  const named = modifiers.find((each) => Object.hasOwn(DELAYS, each)) ?? 'default';
  const delay = modifiers.includes('delay') ? (durationOf(directive) ?? DELAYS[named] ?? 0) : 0;
  let due: number | undefined;

  const painter = () => {
    due = isOn(component) ? (due ?? Date.now() + delay) : undefined;
    const wait = due ? due - Date.now() : Infinity;
    if (due && wait > 0) component.painted.push(after(() => paint(component), wait));
    return show(directive, wait <= 0);
  };
  addPainter(component, painter, stops);
};

const isLoading = ({ queued, inFlight, sentPaths, uploading }: Component, element: Element) => {
  const tasks = [...inFlight, ...queued];
  const paths = [...sentPaths, ...uploading.keys()];
  if (!tasks[0] && !paths[0]) return false;
  const isActive = ({ method, params }: Target) =>
    paths.some((path) => overlaps(path, method)) ||
    tasks.some((task) => task.method === method && (!params || isSame(params, task.params)));
  const [targets, isExcept = false] = targetsOf(element);
  return !targets[0] || targets.some(isActive) !== isExcept;
};

/** `wire:loading`: on from when an action is asked for until it is answered. */
export const bindLoading: Bind = (directive, stops) => {
  // Read once here, so that a typo is reported.
  targetsOf(directive.element);
  indicate(directive, stops, (component) => isLoading(component, directive.element));
};

/** `wire:dirty`: on while the data has edits that the server has not confirmed. */
export const bindDirty: Bind = (directive, stops) => {
  const { element, modifiers, value } = directive;
  const isDisplay = !modifiers.includes('class') && !modifiers.includes('attr');
  // A control that hid until it was edited never could be.
  if (isDisplay && element.matches('input,textarea,select')) return;
  indicate(directive, stops, (component) => {
    const names = isDisplay && value ? [value] : targetsOf(element)[0].map(({ method }) => method);
    const paths = names.filter((name) => getPath(component.local, name) !== undefined);
    return (paths[0] ? paths : Object.keys(component.local)).some((path) =>
      isDirty(component, path),
    );
  });
};

export const bindOffline: Bind = (directive, stops) =>
  indicate(directive, stops, () => !navigator.onLine);
