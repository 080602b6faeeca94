import { directivesOf } from '../bindings.js';
import type { Action } from '../component.js';
import { parseAction } from '../literals.js';

/** An action's name or a path. With `params`, only that very call. */
export type Target = Pick<Action, 'method'> & Partial<Action>;

const NOT_A_TARGET =
  /^(id|snapshot|effects|name|key|ignore|confirm|lazy|init|poll|loading|dirty|offline|navigate)$/;

/** What an indicator is about: its `wire:target`, else its own model and actions, else anything. */
export const targetsOf = (element: Element): [targets: Target[], isExcept?: boolean] => {
  const directives = directivesOf(element);
  const given = directives.find(({ name }) => name === 'target');
  if (!given) {
    const own = directives.filter(({ name, value }) => value && !NOT_A_TARGET.test(name));
    return [own.map(({ value }) => ({ method: value.replace(/\s*\(.*/s, '') }))];
  }
  const texts = given.value.match(/[^\s,(]+(\(.*?\)(?=\s*(,\s*[^'"\s]|$)))?/gs) ?? [];
  return [
    texts.map((text) => (text.includes('(') ? parseAction(text) : { method: text })),
    given.modifiers.includes('except'),
  ];
};

/** Whether one path is the other, or lies within it. */
export const overlaps = (one: string, other: string) =>
  `${one}.`.startsWith(`${other}.`) || `${other}.`.startsWith(`${one}.`);
