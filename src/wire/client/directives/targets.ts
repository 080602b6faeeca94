import { directivesOf } from '../directive.js';
import type { Action } from '../component.js';
import { parseAction } from '../literals.js';

/** An action's name or a path. With `params`, only that very call. */
export type Target = Pick<Action, 'method'> & Partial<Action>;

const NOT_A_TARGET =
  /^(id|snapshot|effects|name|key|ignore|confirm|lazy|init|poll|loading|dirty|offline|navigate)$/;

// A name, with its arguments if it has any. Those end at a bracket that the next target follows.
const TARGET = /[^\s,(]+(\(.*?\)(?=\s*(,\s*[^'"\s]|$)))?/gs;

export const callsIn = (text: string) => text.match(TARGET) ?? [];

export const withoutArguments = (call: string) => call.replace(/\s*\(.*/s, '');

/** What an indicator is about: its `wire:target`, else its own model and actions, else anything. */
export const targetsOf = (element: Element): { targets: Target[]; isExcept: boolean } => {
  const directives = directivesOf(element);
  const given = directives.find(({ name }) => name === 'target');
  if (!given) {
    const own = directives.filter(({ name, value }) => value && !NOT_A_TARGET.test(name));
    const targets = own.map(({ value }) => ({ method: withoutArguments(value) }));
    return { targets, isExcept: false };
  }
  const texts = callsIn(given.value);
  return {
    targets: texts.map((text) => (text.includes('(') ? parseAction(text) : { method: text })),
    isExcept: given.modifiers.includes('except'),
  };
};
