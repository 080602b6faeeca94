import { Mistake } from './errors.js';
import { placesOf, type Place } from './places.js';

/** A nested component, which is rendered after its parent. */
export type Nested = () => Promise<string>;

/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(readonly parts: readonly (string | Nested)[]) {}

  toString(): string {
    if (this.parts.some((part) => typeof part !== 'string')) {
      throw new Mistake('markup with a nested component can go only into html`…`');
    }
    return this.parts.join('');
  }
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const entityOf = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

export const escape = (text: string) => text.replace(/[&<>"']/g, entityOf);

const escapeFor = (place: Place, text: string) => {
  if (place === 'text' || place === 'quoted') return escape(text);
  // No escape keeps a value from being read as code there.
  if (place === 'code') throw new Mistake('a value in a script or a style needs raw()');
  // Outside quotes, a space would begin another attribute. A dash could end a comment.
  return text.replace(place === 'comment' ? /[&<>"'!-]/g : /[&<>"'\s=`/]/g, entityOf);
};

const add = (parts: (string | Nested)[], value: unknown, place: Place) => {
  if (value instanceof Html) for (const part of value.parts) parts.push(part);
  else if (Array.isArray(value)) for (const each of value) add(parts, each, place);
  else if (value instanceof Promise || typeof value === 'function') {
    throw new Mistake('html`…` was given a promise or a function, and not its result');
  } else if (value != null && (value !== false || (place !== 'text' && place !== 'tag'))) {
    parts.push(escapeFor(place, String(value)));
  }
};

/**
 * Builds markup, and escapes every value that `html` or `raw` has not made. Lists are joined.
 * `null` and `undefined` leave nothing, and nor does `false` outside an attribute's value.
 */
export const html = (strings: TemplateStringsArray, ...values: unknown[]): Html => {
  if (!Array.isArray(strings)) throw new Mistake('html is a tag: write html`…`, or use raw()');
  const places = placesOf(strings);
  const parts: (string | Nested)[] = [strings[0] as string];
  values.forEach((value, index) => {
    const [place, next] = [places[index] as Place, strings[index + 1] as string];
    const { length } = parts;
    add(parts, value, place);
    // An empty value with no quotes would take the next attribute for its own.
    if (place === 'start' && /^\s/.test(next) && !parts.slice(length).join('')) parts.push('""');
    parts.push(next);
  });
  return new Html(parts);
};

/** Marks text as markup. It must not hold anything that a visitor wrote. */
export const raw = (markup: string | Html | null | undefined): Html =>
  markup instanceof Html ? markup : new Html([String(markup ?? '')]);
