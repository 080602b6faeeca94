import { stopAll, type Stops } from '../../../strategy/stop.js';
import { after } from '../../../triggers/timer.js';
import { checkPath, runFor, write } from '../actions.js';
import type { Bind } from '../bindings.js';
import { addPainter, componentOf, paint } from '../component.js';
import { connection } from '../connection.js';
import { getPath, isSame } from '../data.js';
import { on } from '../listen.js';
import {
  castFor,
  isChoice,
  isEdited,
  readControl,
  writeControl,
  type Control,
} from './controls.js';
import { bindFile } from './file.js';
import { checkModifiers, durationOf } from './modifiers.js';

const seen = new WeakSet<Element>();

/** `wire:model`: keeps a control and a path in the data the same. */
export const bindModel: Bind = (directive, stops) => {
  const { modifiers, value: path } = directive;
  const control = directive.element as Control;
  const component = componentOf(control);
  checkPath(component, path);
  checkModifiers(
    directive,
    /^(live|defer|lazy|blur|change|debounce|throttle|number|boolean|trim)$/,
  );
  if (control.type === 'file') return bindFile(directive, stops);

  const has = (...names: string[]) => names.some((name) => modifiers.includes(name));
  const cast = castFor(modifiers);
  const current = () => getPath(component.local, path);
  const timers: Stops = [];
  const commit = () => {
    stopAll(timers);
    // An action may have taken the edit along meanwhile.
    if (isSame(current(), getPath(component.sent ?? component.confirmed, path))) return;
    void runFor(control, component, { method: '$commit', params: [] });
  };

  const take = (event?: Event) => {
    // A custom element may say its value in the event.
    const said = event instanceof CustomEvent ? (event.detail as unknown) : null;
    write(component, path, said ?? readControl(control, current(), cast));
  };
  const isLive = has('live', 'debounce', 'throttle') || !connection.deferModels;
  const onEdit = (event: Event) => {
    take(event);
    paint(component);
    if (!isLive || has('defer', 'lazy', 'blur', 'change')) return;
    if (!has('throttle')) stopAll(timers);
    if (timers[0]) return;
    const wait = durationOf(directive) ?? (isChoice(control) && !has('debounce') ? 0 : 150);
    timers.push(after(commit, wait));
  };

  if (!seen.has(control) && isEdited(control)) take();
  seen.add(control);
  addPainter(component, () => writeControl(control, current(), cast), stops);

  // Before the element's other directives, so that their actions go with the new value.
  const type = isChoice(control) ? 'change' : 'input';
  stops.push(on(control, type, onEdit, true));
  // Some browsers never focus a checkbox, so a lazy choice does not wait for that.
  if (has('change') || (has('lazy') && isChoice(control)))
    stops.push(on(control, 'change', commit));
  else if (has('lazy', 'blur')) stops.push(on(control, 'focusout', commit));
};
