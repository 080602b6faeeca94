import { modelOf, setModel, showModel } from '../../../core/alpine/private-fields.js';
import { listenInside } from '../../../support/listen.js';
import { on } from '../../../support/on.js';
import type { Stop } from '../../../support/stop.js';
import { after } from '../../../support/timers.js';
import { checkPath, PARENT, runFor, write } from '../actions.js';
import type { Accessors } from '../alpine.js';
import type { Bind, Directive } from '../directive.js';
import { componentOf, liveData, parentOf } from '../component.js';
import { connection } from '../connection.js';
import { getPath, isSame } from '../data.js';
import { ask, type Timing } from '../features.js';
import { addPainter, paint } from '../paint.js';
import {
  castFor,
  isChoice,
  isEdited,
  isWrapper,
  lacksText,
  readControl,
  writeControl,
} from './controls.js';
import { listenForEdits } from './edits.js';
import { bindFile } from './file.js';
import { isModelable, models } from './modelable.js';
import { checkModifiers, DEFAULT_PAUSE, durationOf } from './modifiers.js';

const OPTION = /^(live|defer|lazy|blur|change|debounce|throttle|number|boolean|trim|fill)$/;

/** The controls that have been bound before, whose values are therefore no early edit. */
const seen = new WeakSet<Element>();

const timingOf = ({ modifiers }: Directive, isPicked: boolean): Timing => {
  const has = (modifier: string) => modifiers.includes(modifier);
  // Some browsers never focus a checkbox, so a lazy choice does not wait for that.
  if (has('change') || (has('lazy') && isPicked)) return 'change';
  if (has('lazy') || has('blur')) return 'focusout';
  if (has('defer')) return 'deferred';
  const isLive = has('live') || has('debounce') || has('throttle') || !connection.deferModels;
  return isLive ? 'live' : 'deferred';
};

/** `wire:model`: keeps a control and a path in the data the same. */
export const bindModel: Bind = (directive, stops) => {
  const { modifiers, value } = directive;
  const control = directive.element as HTMLElement;
  const isParents = value.startsWith(PARENT);
  const path = isParents ? value.slice(PARENT.length) : value;
  const own = componentOf(control);
  const component = isParents ? parentOf(own) : own;
  checkPath(component, path);
  checkModifiers(directive, OPTION);
  if (control instanceof HTMLInputElement && control.type === 'file') {
    return bindFile(control, path, stops);
  }

  const cast = castFor(modifiers);
  const isPicked = isChoice(control);
  const timing =
    ask((feature) => feature.timingOf?.(directive)) ??
    timingOf(directive, isPicked || control.matches('[type=range],[type=color]'));
  const waitsForEvent = timing === 'change' || timing === 'focusout';
  const goesAtOnce = isPicked && !modifiers.includes('debounce');
  const pause = durationOf(directive) ?? (goesAtOnce ? 0 : DEFAULT_PAUSE);
  const current = () => getPath(component.local, path);
  let cancelTimer: Stop | undefined;

  const take = (event?: Event) => {
    // A custom element may say its value in the event.
    const said: unknown = event instanceof CustomEvent ? event.detail : null;
    const source =
      isWrapper(control) && event?.target instanceof HTMLElement ? event.target : control;
    write(component, path, said ?? readControl(source, current(), cast));
  };

  const commit = () => {
    cancelTimer = undefined;
    // An action may have taken the edit along meanwhile.
    if (isSame(current(), getPath(component.sent ?? component.confirmed, path))) return;
    void runFor(control, component, { method: '$commit', params: [] });
  };

  const afterEdit = () => {
    paint(component);
    const isThrottled = modifiers.includes('throttle') && cancelTimer !== undefined;
    if (timing !== 'live' || isThrottled) return;
    cancelTimer?.();
    cancelTimer = after(pause, commit);
  };

  const onEdit = (event?: Event) => {
    take(event);
    afterEdit();
  };

  /** The form's controls get their defaults after this event, and send none of their own. */
  const onReset = (event: Event) => {
    if (event.target !== (control as HTMLInputElement).form) return;
    after(0, () => {
      if (event.defaultPrevented) return;
      onEdit();
      if (waitsForEvent) commit();
    });
  };

  /** Set while a mask formats a value from the data, which is no edit of the visitor's. */
  let isShowing = false;
  const model: Accessors = {
    get: () => getPath(liveData(component), path),
    set(next) {
      // A field that cannot take the formatted text would be painted for ever.
      if (isShowing && isSame(next, current())) return;
      write(component, path, next);
      if (!isShowing) afterEdit();
    },
  };

  if (waitsForEvent) stops.push(on(control, timing, commit));
  if (isModelable(control)) {
    models.set(control, model);
    stops.push(() => models.delete(control));
    return;
  }

  const put = (next: unknown) => writeControl(control, next, cast);
  const show = () => {
    if (!lacksText(control, current(), cast) || modelOf(control) !== offered) return put(current());
    isShowing = true;
    showModel(control, current() ?? '');
    isShowing = false;
  };
  const offered = { ...model, setWithModifiers: model.set };
  if (!modelOf(control)) setModel(control, offered, put);

  const isToFill = modifiers.includes('fill') && (current() ?? '') === '';
  if (!seen.has(control) && (isToFill || isEdited(control))) take();
  seen.add(control);
  // At once, since a mask that starts gives the model whatever is in the field.
  if (lacksText(control, current(), cast)) show();
  stops.push(
    addPainter(component, show),
    listenForEdits(control, isPicked ? 'change' : 'input', onEdit),
    listenInside(document, ['reset'], onReset),
    () => modelOf(control) === offered && setModel(control),
  );
};
