// The directives that a page adds with `Livewire.directive`.
import type { Stop } from '../../support/stop.js';
import { componentOf } from '../client/component.js';
import { callsIn, withoutArguments } from '../client/directives/targets.js';
import { parseAction } from '../client/literals.js';
import type { Feature } from '../client/features.js';
import { viewOf } from './component-view.js';

type Callback = (details: object) => void;

const callbacks = new Map<string, Callback>();

export const addDirective = (name: string, callback: Callback) => {
  if (!callbacks.has(name)) callbacks.set(name, callback);
};

/** Plugins read the action that they are to call from here. Arguments that are no literals count as none. */
const callsOf = (expression: string) => {
  const methods = callsIn(expression).map((call) => {
    try {
      return parseAction(call);
    } catch {
      return { method: withoutArguments(call), params: [] };
    }
  });
  return { method: '', params: [], ...methods[0], methods };
};

export const customDirectives: Feature = {
  binderFor(name) {
    const callback = callbacks.get(name);
    if (!callback) return undefined;
    return ({ element: el, modifiers, value: expression }, stops) => {
      const component = viewOf(componentOf(el));
      const raw = [`wire:${name}`, ...modifiers].join('.');
      const directive = {
        raw,
        rawName: raw,
        el,
        value: name,
        modifiers,
        expression,
        ...callsOf(expression),
      };
      const cleanup = (stop: Stop) => void stops.push(stop);
      callback({ el, directive, component, $wire: component.$wire, cleanup });
    };
  },
};
