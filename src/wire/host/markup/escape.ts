import { Mistake } from '../errors.js';
import type { Place } from './place.js';
import { placeAfter } from './tokenizer.js';
import { addText, checkValue, forScriptUrl, hasOpenReference } from './value.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const entityOf = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

export const escape = (text: string) => text.replace(/[&<>"']/g, entityOf);

/** Outside quotes, a space would begin another attribute. */
const escapeUnquoted = (text: string) => text.replace(/[&<>"'\s=`/]/g, entityOf);

type Written = [markup: string, after: Readonly<Place>];

export const isInValue = ({ kind }: Place) => kind === 'start' || kind === 'value';

/** Escapes text that is already fit for an attribute's purpose. */
export const intoValue = (before: Readonly<Place>, text: string): Written => {
  const place: Place = { ...before, beforeValue: '' };
  if (text && place.kind === 'start') Object.assign(place, { kind: 'value', quote: '' });
  const fit = before.url?.isCode ? forScriptUrl(before, text) : text;
  if (place.attribute !== 'srcdoc') addText(place, fit);
  checkValue(place);
  const markup = place.kind === 'value' && place.quote ? escape(fit) : escapeUnquoted(fit);
  return [hasOpenReference(before) ? markup.replace(/^[#;a-z\d]/i, entityOf) : markup, place];
};

/** The attribute's value is a document, so the text is escaped for that first. */
const intoSrcdoc = (place: Readonly<Place>, text: string) => {
  if (place.seen) throw new Mistake('give srcdoc one value: srcdoc="${html`…`}"');
  return intoValue(place, escape(text));
};

// With a bracket, a name would itself be code to some frameworks.
const PLAIN_NAME = /^[\p{L}\p{N}_.:@-]*$/u;

const intoName = (place: Readonly<Place>, text: string): Written => {
  const isTag = place.kind === 'opening' || place.kind === 'tagName';
  if (!PLAIN_NAME.test(text)) {
    throw new Mistake(
      `text in the name of ${isTag ? 'a tag' : 'an attribute'} must be one plain name`,
    );
  }
  if (!text) return ['', place];
  // After a name and a space, the text begins another attribute.
  const from: Place =
    place.kind === 'afterName' ? { ...place, kind: 'tag', beforeValue: undefined } : { ...place };
  from.beforeValue ??= from.kind === 'name' ? from.attribute : '';
  return [text, placeAfter(from, text)];
};

const intoRawText = (place: Readonly<Place>, text: string): Written => {
  // No escape keeps a value from being read as code there.
  if (/^(script|style)$/.test(place.tag))
    throw new Mistake('a value in a script or a style needs raw()');
  // After a `<`, letters could finish the end tag. In SVG, a title may even hold real tags.
  const markup = place.seen ? text.replace(/[ -~\s]/g, entityOf) : escape(text);
  return [markup, placeAfter(place, markup)];
};

/** A dash could end a comment, or begin one. */
const intoComment = (place: Readonly<Place>, text: string): Written => {
  const markup = text.replace(/[&<>"'!-]/g, entityOf);
  return [markup, placeAfter(place, markup)];
};

/** Gives the markup that stands for a text in this place, and the place after it. Throws if there is none. */
export const escapeFor = (place: Readonly<Place>, text: string): Written => {
  switch (place.kind) {
    case 'text':
      return [escape(text), place];
    case 'start':
    case 'value':
      return place.attribute === 'srcdoc' ? intoSrcdoc(place, text) : intoValue(place, text);
    case 'rawText':
      return intoRawText(place, text);
    case 'comment':
    case 'declaration':
      return intoComment(place, text);
    case 'opening': {
      // As in `<${limit}`, which is no tag.
      const isNoName = place.seen.startsWith('!') || (!place.seen && /^[^a-z/?]/i.test(text));
      return isNoName ? intoComment(place, text) : intoName(place, text);
    }
    default:
      return intoName(place, text);
  }
};
