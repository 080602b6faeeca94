import type { Stop } from '../../../support/stop.js';
import { after } from '../../../support/timers.js';
import type { Bind, Directive } from '../directive.js';
import { componentOf, isDirty, type Component } from '../component.js';
import { getPath, isSame, overlaps } from '../data.js';
import { addPainter, paint } from '../paint.js';
import { checkModifiers, durationOf } from './modifiers.js';
import { changesDisplay, DISPLAY, show } from './show.js';
import { targetsOf, type Target } from './targets.js';

const OPTION = /^(class|attr|remove|delay|default|none|(short|long)(er|est)?)$/;
const DEFAULT_DELAY = 200;
const NAMED_DELAYS = /* @__PURE__ */ new Map([
  ['none', 0],
  ['shortest', 50],
  ['shorter', 100],
  ['short', 150],
  ['long', 300],
  ['longer', 500],
  ['longest', 1000],
]);

const delayOf = (directive: Directive) => {
  const { modifiers } = directive;
  if (!modifiers.includes('delay')) return 0;
  const name = modifiers.find((each) => NAMED_DELAYS.has(each)) ?? '';
  return durationOf(directive) ?? NAMED_DELAYS.get(name) ?? DEFAULT_DELAY;
};

const indicate = (directive: Directive, isOn: (component: Component) => boolean): Stop => {
  const component = componentOf(directive.element);
  checkModifiers(directive, DISPLAY, OPTION);
  const delay = delayOf(directive);
  let dueAt: number | undefined;

  return addPainter(component, () => {
    if (!isOn(component)) {
      dueAt = undefined;
      return show(directive, false);
    }
    dueAt ??= Date.now() + delay;
    const timeLeft = dueAt - Date.now();
    if (timeLeft > 0) component.undos.push(after(timeLeft, () => paint(component)));
    return show(directive, timeLeft <= 0);
  });
};

const isLoading = (
  { queued, inFlight, sent, sentPaths, uploading }: Component,
  element: Element,
) => {
  const tasks = [...inFlight, ...queued];
  const paths = [...sentPaths, ...uploading.keys()];
  // A child may go along with its parent, with nothing of its own to send.
  if (!sent && tasks.length === 0 && paths.length === 0) return false;

  const { targets, isExcept } = targetsOf(element);
  if (targets.length === 0) return true;
  const isActive = ({ method, params }: Target) =>
    paths.some((path) => overlaps(path, method)) ||
    tasks.some((task) => task.method === method && (!params || isSame(params, task.params)));
  return isExcept ? !targets.some(isActive) : targets.some(isActive);
};

/** `wire:loading`: on from when an action is asked for until it is answered. */
export const bindLoading: Bind = (directive, stops) => {
  // Read once here, so that a typo is reported.
  targetsOf(directive.element);
  stops.push(indicate(directive, (component) => isLoading(component, directive.element)));
};

/** The paths that a `wire:dirty` is about. With none of its own, that is all of the data. */
const watchedPaths = (directive: Directive, { local }: Component) => {
  const { element, value } = directive;
  const namesPath = changesDisplay(directive) && value !== '';
  const names = namesPath ? [value] : targetsOf(element).targets.map(({ method }) => method);
  const paths = names.filter((name) => getPath(local, name) !== undefined);
  return paths.length > 0 ? paths : Object.keys(local);
};

/** `wire:dirty`: on while the data has edits that the server has not confirmed. */
export const bindDirty: Bind = (directive, stops) => {
  // A control that hid until it was edited never could be.
  if (changesDisplay(directive) && directive.element.matches('input,textarea,select')) return;
  const hasEdits = (component: Component) =>
    watchedPaths(directive, component).some((path) => isDirty(component, path));
  stops.push(indicate(directive, hasEdits));
};

/** `wire:offline`: on while the browser is. */
export const bindOffline: Bind = (directive, stops) => {
  stops.push(indicate(directive, () => !navigator.onLine));
};
